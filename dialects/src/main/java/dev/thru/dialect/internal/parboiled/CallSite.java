package dev.thru.dialect.internal.parboiled;

import org.parboiled.matchers.Matcher;

/**
 * One use of a matcher.
 *
 * @param index its place among the parts of the matcher around it
 */
public record CallSite(Matcher matcher, MatcherKind kind, int index) {}
