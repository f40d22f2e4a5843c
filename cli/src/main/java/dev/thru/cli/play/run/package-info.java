/** One run of the playground, in a process of its own: from the two texts to what the page shows. */
@NullMarked
package dev.thru.cli.play.run;

import org.jspecify.annotations.NullMarked;
