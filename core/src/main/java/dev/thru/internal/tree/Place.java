package dev.thru.internal.tree;

import dev.thru.GrammarException;
import dev.thru.Location;
import dev.thru.internal.input.Spelling;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The nearest name and written position around a node, for reporting a mistake in the grammar.
 *
 * @param whole whether the node is all of the named rule
 */
public record Place(@Nullable String rule, @Nullable Supplier<Location> written, boolean whole) {
    public static final Place UNKNOWN = new Place(null, null, false);

    /** Returns the place of what stands inside {@code node}. */
    public Place inside(Node node) {
        if (node instanceof Node.Named named) {
            return new Place(named.name(), written, true);
        }
        return node instanceof Node.Written source ? new Place(rule, source.place(), whole) : this;
    }

    Place part() {
        return whole ? new Place(rule, written, false) : this;
    }

    /** Says what to do about a rule that is read again and again because it has side effects. */
    public String rereadRemedy() {
        return (rule == null
                        ? "a recursive rule with no name"
                        : (whole ? "rule " : "a part of rule ") + Spelling.visible(rule))
                + " is tried again and again at one place, since it runs actions or conditions; memoise it";
    }

    public GrammarException mistake(String reason) {
        return new GrammarException(
                rule == null ? reason : "in rule " + rule + ": " + reason, written == null ? null : written.get());
    }
}
