/** Translates Parboiled's matchers into rules, and keeps the contexts that their actions see. */
@NullMarked
package dev.thru.dialect.internal.parboiled;

import org.jspecify.annotations.NullMarked;
