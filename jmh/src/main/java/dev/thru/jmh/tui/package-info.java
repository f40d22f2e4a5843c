/** TUI output, beside plain Java. */
@NullMarked
package dev.thru.jmh.tui;

import org.jspecify.annotations.NullMarked;
