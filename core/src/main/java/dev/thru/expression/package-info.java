/**
 * The small language of actions in text grammars. An {@link dev.thru.expression.Environment} adds names to it from
 * Java.
 */
@NullMarked
package dev.thru.expression;

import org.jspecify.annotations.NullMarked;
