/** Finds the header and functions of a script, and describes them as MakeDoc elements. */
@NullMarked
package dev.thru.dialect.internal.scriptdoc;

import org.jspecify.annotations.NullMarked;
