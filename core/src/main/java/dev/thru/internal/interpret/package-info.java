/** The engine that walks a plan. */
@NullMarked
package dev.thru.internal.interpret;

import org.jspecify.annotations.NullMarked;
