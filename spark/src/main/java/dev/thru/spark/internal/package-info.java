/** The Catalyst expression behind a column parser, and its conversions to Spark's types. */
@NullMarked
package dev.thru.spark.internal;

import org.jspecify.annotations.NullMarked;
