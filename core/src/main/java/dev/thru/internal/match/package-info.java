/** Drives a match: plans the rule, picks the engine, runs it and keeps the result. */
@NullMarked
package dev.thru.internal.match;

import org.jspecify.annotations.NullMarked;
