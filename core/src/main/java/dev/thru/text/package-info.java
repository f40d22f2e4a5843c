/** Grammars that are written as text, in the syntax of PARSE. Start at {@link dev.thru.text.Grammar}. */
@NullMarked
package dev.thru.text;

import org.jspecify.annotations.NullMarked;
