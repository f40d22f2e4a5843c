/** Compiles and evaluates the expressions in a text grammar's parens. */
@NullMarked
package dev.thru.internal.expression;

import org.jspecify.annotations.NullMarked;
