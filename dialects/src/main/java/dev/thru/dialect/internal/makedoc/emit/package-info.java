/** Writes a MakeDoc document in each output format. */
@NullMarked
package dev.thru.dialect.internal.makedoc.emit;

import org.jspecify.annotations.NullMarked;
