/** The Java types of Rebol's values. {@link dev.thru.value.Datatype} lists them all. */
@NullMarked
package dev.thru.value;

import org.jspecify.annotations.NullMarked;
