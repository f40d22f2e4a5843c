/** Words what a replay saw as errors and completions. */
@NullMarked
package dev.thru.internal.explain;

import org.jspecify.annotations.NullMarked;
