/** The rule tree: what a grammar says, before it is analysed. */
@NullMarked
package dev.thru.internal.tree;

import org.jspecify.annotations.NullMarked;
