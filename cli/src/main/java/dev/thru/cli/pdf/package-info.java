/** Sets a MakeDoc document as PDF. */
@NullMarked
package dev.thru.cli.pdf;

import org.jspecify.annotations.NullMarked;
