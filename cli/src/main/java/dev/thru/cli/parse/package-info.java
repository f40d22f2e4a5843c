/** {@code thru parse}: matches files with a grammar. */
@NullMarked
package dev.thru.cli.parse;

import org.jspecify.annotations.NullMarked;
