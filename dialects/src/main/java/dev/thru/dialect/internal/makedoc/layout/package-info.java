/** Nests MakeDoc's elements into an outline, and reads their inline markup. */
@NullMarked
package dev.thru.dialect.internal.makedoc.layout;

import org.jspecify.annotations.NullMarked;
