/** Parboiled grammars under Thru's runner and Parboiled's. */
@NullMarked
package dev.thru.jmh.bridge;

import org.jspecify.annotations.NullMarked;
