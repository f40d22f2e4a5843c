/** Input buffers, positions in them, and the character sets and text that describe them. */
@NullMarked
package dev.thru.internal.input;

import org.jspecify.annotations.NullMarked;
