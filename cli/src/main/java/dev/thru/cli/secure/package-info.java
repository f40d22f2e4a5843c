/** {@code thru secure}: shows what a policy decides. */
@NullMarked
package dev.thru.cli.secure;

import org.jspecify.annotations.NullMarked;
