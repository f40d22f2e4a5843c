/** {@code thru load}: checks and prints Rebol data. */
@NullMarked
package dev.thru.cli.load;

import org.jspecify.annotations.NullMarked;
