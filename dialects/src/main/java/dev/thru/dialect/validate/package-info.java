/** Converts and validates form data. Start at {@link dev.thru.dialect.validate.Spec}. */
@NullMarked
package dev.thru.dialect.validate;

import org.jspecify.annotations.NullMarked;
