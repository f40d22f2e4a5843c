/** What the dialects over blocks share. */
@NullMarked
package dev.thru.dialect.internal;

import org.jspecify.annotations.NullMarked;
