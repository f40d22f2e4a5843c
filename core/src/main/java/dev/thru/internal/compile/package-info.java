/** The engine that turns a plan into a JVM class. */
@NullMarked
package dev.thru.internal.compile;

import org.jspecify.annotations.NullMarked;
