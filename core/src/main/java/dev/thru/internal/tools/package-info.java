/** The analysis behind lint and the drawing behind diagrams. */
@NullMarked
package dev.thru.internal.tools;

import org.jspecify.annotations.NullMarked;
