/** The {@code thru} command. Each subcommand has a package of its own. */
@NullMarked
package dev.thru.cli;

import org.jspecify.annotations.NullMarked;
