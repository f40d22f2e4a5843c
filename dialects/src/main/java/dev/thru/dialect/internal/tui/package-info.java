/** The grammars of TUI commands and of keys. */
@NullMarked
package dev.thru.dialect.internal.tui;

import org.jspecify.annotations.NullMarked;
