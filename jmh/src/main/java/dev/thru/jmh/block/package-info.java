/** Nested values to records, beside plain Java. */
@NullMarked
package dev.thru.jmh.block;

import org.jspecify.annotations.NullMarked;
