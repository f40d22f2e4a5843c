/** {@code thru test}: runs case files. */
@NullMarked
package dev.thru.cli.test;

import org.jspecify.annotations.NullMarked;
