/** Searching prose, beside a regular expression and {@code indexOf}. */
@NullMarked
package dev.thru.jmh.search;

import org.jspecify.annotations.NullMarked;
