/** The mutable state of one match: variables, memos, limits, the journal and the observer. */
@NullMarked
package dev.thru.internal.state;

import org.jspecify.annotations.NullMarked;
