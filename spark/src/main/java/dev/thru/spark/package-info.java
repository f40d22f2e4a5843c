/** Grammars as column functions of Apache Spark. Start at {@link dev.thru.spark.ColumnParser}. */
@NullMarked
package dev.thru.spark;

import org.jspecify.annotations.NullMarked;
