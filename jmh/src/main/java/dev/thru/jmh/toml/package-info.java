/** TOML, beside Jackson. */
@NullMarked
package dev.thru.jmh.toml;

import org.jspecify.annotations.NullMarked;
