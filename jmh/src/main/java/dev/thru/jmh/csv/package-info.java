/** CSV, beside FastCSV. */
@NullMarked
package dev.thru.jmh.csv;

import org.jspecify.annotations.NullMarked;
