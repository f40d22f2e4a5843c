package dev.thru.dialect.internal.parboiled;

import dev.thru.Rule;
import java.util.List;

/** A rule, and the sites that it tells its {@link ContextStack} of by number. */
public record TranslatedRule(Rule rule, List<CallSite> sites) {}
