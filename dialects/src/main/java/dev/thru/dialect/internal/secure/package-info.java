/** The grammar of policies, and how their paths and URLs are resolved. */
@NullMarked
package dev.thru.dialect.internal.secure;

import org.jspecify.annotations.NullMarked;
