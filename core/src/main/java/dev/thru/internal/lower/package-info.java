/** Lowers linked rules to a plan for one kind of input. */
@NullMarked
package dev.thru.internal.lower;

import org.jspecify.annotations.NullMarked;
