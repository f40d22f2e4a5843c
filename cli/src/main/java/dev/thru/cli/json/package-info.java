/** {@code thru json}: checks and indents JSON. */
@NullMarked
package dev.thru.cli.json;

import org.jspecify.annotations.NullMarked;
