/** Tools for the author of a grammar: trace, profile, lint and railroad diagrams. */
@NullMarked
package dev.thru.tools;

import org.jspecify.annotations.NullMarked;
