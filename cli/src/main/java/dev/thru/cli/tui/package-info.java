/** {@code thru tui}: prints a TUI block. */
@NullMarked
package dev.thru.cli.tui;

import org.jspecify.annotations.NullMarked;
