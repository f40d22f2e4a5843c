/** Runs the benchmarks beside their peers, and the guard. Each workload has a package of its own. */
@NullMarked
package dev.thru.jmh;

import org.jspecify.annotations.NullMarked;
