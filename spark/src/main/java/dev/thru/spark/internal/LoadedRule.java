package dev.thru.spark.internal;

import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.text.Grammar;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A rule as all of the tasks in one JVM share it. They then also share its count of work, and the code that it is compiled to.
 */
public record LoadedRule(Rule rule, List<? extends Var<?>> variables) {
    /** A cluster that runs for months must not keep every grammar that it has seen. */
    private static final int MOST_KEPT = 256;

    /** In the order of their last use. */
    private static final Map<List<Object>, LoadedRule> KEPT = new LinkedHashMap<>(16, 0.75f, true);

    public static synchronized LoadedRule of(RuleSource source, ParseOptions options) {
        LoadedRule loaded = KEPT.computeIfAbsent(
                List.of(source, options.rule(), options.matchCase()), key -> load(source, options));
        if (KEPT.size() > MOST_KEPT) {
            KEPT.remove(KEPT.keySet().iterator().next());
        }
        return loaded;
    }

    private static LoadedRule load(RuleSource source, ParseOptions options) {
        Object loaded = source.load();
        if (loaded instanceof Grammar text) {
            Grammar grammar = options.matchCase() ? text.matchCase() : text;
            return new LoadedRule(
                    options.rule().isEmpty() ? grammar.start() : grammar.rule(options.rule()), grammar.variables());
        } else if (options.matchCase() || !options.rule().isEmpty()) {
            throw new IllegalArgumentException("the options rule and matchCase are for text grammars");
        }
        Rule rule = (Rule) loaded;
        return new LoadedRule(rule, rule.variables());
    }

    /** Ignores case, as Spark does. */
    Var<?> variable(String name) {
        List<? extends Var<?>> named = variables.stream()
                .filter(each -> each.name().equalsIgnoreCase(name))
                .toList();
        if (named.size() != 1) {
            throw new IllegalArgumentException("the rule has " + (named.isEmpty() ? "no" : "more than one")
                    + " variable " + name + "; it has " + variables);
        }
        return named.get(0);
    }
}
