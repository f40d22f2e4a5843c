/** {@code thru textris}: a game that shows the TUI dialect at work. */
@NullMarked
package dev.thru.cli.textris;

import org.jspecify.annotations.NullMarked;
