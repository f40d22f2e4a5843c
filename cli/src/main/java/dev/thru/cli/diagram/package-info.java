/** {@code thru diagram}: draws a grammar. */
@NullMarked
package dev.thru.cli.diagram;

import org.jspecify.annotations.NullMarked;
