/** Builds rule trees from text grammars. */
@NullMarked
package dev.thru.internal.grammar;

import org.jspecify.annotations.NullMarked;
