/** The grammar and the printer of Rebol data. */
@NullMarked
package dev.thru.internal.notation;

import org.jspecify.annotations.NullMarked;
