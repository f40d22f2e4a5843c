/** The plan: the steps that both engines run, with their first sets and look-up tables. */
@NullMarked
package dev.thru.internal.plan;

import org.jspecify.annotations.NullMarked;
