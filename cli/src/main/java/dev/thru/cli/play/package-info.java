/** {@code thru play}: serves the playground, and follows the files that it was given. */
@NullMarked
package dev.thru.cli.play;

import org.jspecify.annotations.NullMarked;
