/** Measures errors and repairs: what they say, and what they cost. */
@NullMarked
package dev.thru.jmh.errors;

import org.jspecify.annotations.NullMarked;
