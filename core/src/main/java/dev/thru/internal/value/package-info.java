/** Compares and prints Rebol's values. */
@NullMarked
package dev.thru.internal.value;

import org.jspecify.annotations.NullMarked;
