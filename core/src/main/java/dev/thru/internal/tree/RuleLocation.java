package dev.thru.internal.tree;

import dev.thru.GrammarException;
import dev.thru.Location;
import dev.thru.internal.input.MessageText;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The nearest name and written position around a node, for reporting a mistake in the grammar.
 *
 * @param whole whether the node is all of the named rule
 */
public record RuleLocation(@Nullable String rule, @Nullable Supplier<Location> source, boolean whole) {
    public static final RuleLocation UNKNOWN = new RuleLocation(null, null, false);

    /** Returns the place of what stands inside {@code node}. */
    public RuleLocation inside(Node node) {
        if (node instanceof Node.Named named) {
            return new RuleLocation(named.name(), source, true);
        }
        return node instanceof Node.SourceInfo source ? new RuleLocation(rule, source.place(), whole) : this;
    }

    public RuleLocation part() {
        return whole ? new RuleLocation(rule, source, false) : this;
    }

    /** Names the rule for a message. */
    public String describe() {
        return rule == null
                ? "a recursive rule with no name"
                : (whole ? "rule " : "a part of rule ") + MessageText.visible(rule);
    }

    public GrammarException error(String reason) {
        return new GrammarException(
                rule == null ? reason : "in rule " + rule + ": " + reason, source == null ? null : source.get());
    }
}
