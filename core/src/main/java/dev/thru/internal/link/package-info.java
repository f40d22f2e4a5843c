/** Links a rule tree into definitions, analyses them, and rewrites left recursion and breaks. */
@NullMarked
package dev.thru.internal.link;

import org.jspecify.annotations.NullMarked;
