package dev.thru.internal.tree;

import dev.thru.GrammarException;
import dev.thru.Location;
import dev.thru.internal.input.Spelling;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The nearest name and written position around a node, for reporting a mistake in the grammar. */
public record Place(@Nullable String rule, @Nullable Supplier<Location> written) {
    public static final Place UNKNOWN = new Place(null, null);

    /** Returns the place of what stands inside {@code node}. */
    public Place inside(Node node) {
        if (node instanceof Node.Named named) {
            return new Place(named.name(), written);
        }
        return node instanceof Node.Written source ? new Place(rule, source.place()) : this;
    }

    /** Says what to do about a rule that is read again and again because it has side effects. */
    public String rereadRemedy() {
        return (rule == null ? "a recursive rule with no name" : "rule " + Spelling.visible(rule))
                + " is tried again and again at one place, since it runs actions or conditions; memoise it";
    }

    public GrammarException mistake(String reason) {
        return new GrammarException(
                rule == null ? reason : "in rule " + rule + ": " + reason, written == null ? null : written.get());
    }
}
