/** Runs Parboiled grammars on Thru, and carries rules between the two. */
@NullMarked
package dev.thru.dialect.parboiled;

import org.jspecify.annotations.NullMarked;
