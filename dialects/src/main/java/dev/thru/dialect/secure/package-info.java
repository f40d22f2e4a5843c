/** Policies on access to files and URLs, which a {@link dev.thru.dialect.secure.Guard} enforces. */
@NullMarked
package dev.thru.dialect.secure;

import org.jspecify.annotations.NullMarked;
