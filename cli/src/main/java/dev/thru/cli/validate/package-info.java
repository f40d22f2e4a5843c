/** {@code thru validate}: checks data against a spec. */
@NullMarked
package dev.thru.cli.validate;

import org.jspecify.annotations.NullMarked;
