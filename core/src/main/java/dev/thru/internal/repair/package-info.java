/** Searches for the edits that let a match go on after its errors. */
@NullMarked
package dev.thru.internal.repair;

import org.jspecify.annotations.NullMarked;
