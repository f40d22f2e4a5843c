/** The grammar of validation specs, and the conversion and constraints of each type. */
@NullMarked
package dev.thru.dialect.internal.validate;

import org.jspecify.annotations.NullMarked;
