/** Scans MakeDoc text into a flat list of elements. */
@NullMarked
package dev.thru.dialect.internal.makedoc.scan;

import org.jspecify.annotations.NullMarked;
