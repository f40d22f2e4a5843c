/** Terminal output from a block of commands, and keys from a terminal's input. */
@NullMarked
package dev.thru.dialect.tui;

import org.jspecify.annotations.NullMarked;
