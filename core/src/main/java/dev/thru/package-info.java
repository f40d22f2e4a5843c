/**
 * Parser combinators for text, bytes and lists of values. Build a {@link dev.thru.Rule} or {@link dev.thru.Parser}
 * with the static methods of {@link dev.thru.Rules}, and match it against an {@link dev.thru.Input}.
 */
@NullMarked
package dev.thru;

import org.jspecify.annotations.NullMarked;
