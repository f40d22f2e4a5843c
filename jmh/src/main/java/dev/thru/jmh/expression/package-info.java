/** A calculator, beside Parboiled and ANTLR. */
@NullMarked
package dev.thru.jmh.expression;

import org.jspecify.annotations.NullMarked;
