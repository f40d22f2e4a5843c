/** {@code thru doc}: documents scripts. */
@NullMarked
package dev.thru.cli.doc;

import org.jspecify.annotations.NullMarked;
