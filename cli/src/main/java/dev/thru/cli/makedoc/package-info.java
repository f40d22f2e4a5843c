/** {@code thru makedoc}: turns documents into pages. */
@NullMarked
package dev.thru.cli.makedoc;

import org.jspecify.annotations.NullMarked;
