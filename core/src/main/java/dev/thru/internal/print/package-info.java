/** Writes rule trees as text. */
@NullMarked
package dev.thru.internal.print;

import org.jspecify.annotations.NullMarked;
