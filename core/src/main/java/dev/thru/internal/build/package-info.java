/** Builds rule trees for the Java combinators. */
@NullMarked
package dev.thru.internal.build;

import org.jspecify.annotations.NullMarked;
