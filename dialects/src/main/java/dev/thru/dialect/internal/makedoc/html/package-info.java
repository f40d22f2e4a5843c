/** What MakeDoc knows of HTML: the safe list, addresses and escaping. */
@NullMarked
package dev.thru.dialect.internal.makedoc.html;

import org.jspecify.annotations.NullMarked;
