/** MakeDoc to HTML, beside commonmark-java. */
@NullMarked
package dev.thru.jmh.makedoc;

import org.jspecify.annotations.NullMarked;
