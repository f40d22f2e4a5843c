/** Rewrites a plan to do less work for the same results. */
@NullMarked
package dev.thru.internal.optimise;

import org.jspecify.annotations.NullMarked;
