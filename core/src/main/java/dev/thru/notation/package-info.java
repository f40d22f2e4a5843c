/** Reads and writes Rebol data, a notation like JSON with more types. Start at {@link dev.thru.notation.Notation}. */
@NullMarked
package dev.thru.notation;

import org.jspecify.annotations.NullMarked;
