/** {@code thru lint}: finds mistakes in a grammar. */
@NullMarked
package dev.thru.cli.lint;

import org.jspecify.annotations.NullMarked;
