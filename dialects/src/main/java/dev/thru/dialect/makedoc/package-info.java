/** MakeDoc, a plain-text format for documents. Start at {@link dev.thru.dialect.makedoc.MakeDoc}. */
@NullMarked
package dev.thru.dialect.makedoc;

import org.jspecify.annotations.NullMarked;
