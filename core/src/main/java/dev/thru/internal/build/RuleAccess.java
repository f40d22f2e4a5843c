package dev.thru.internal.build;

import static java.util.Objects.requireNonNull;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Rules;
import dev.thru.internal.match.ProgramCache;
import dev.thru.internal.tree.Node;
import org.jspecify.annotations.Nullable;

/** Lets the library's other packages reach the tree inside a {@link Rule}, which its public API hides. */
public final class RuleAccess {
    private static volatile @Nullable Provider provider;

    /** Implemented inside {@link Rule}. */
    public interface Provider {
        Node nodeOf(Rule rule);

        ProgramCache programsOf(Rule rule);

        Rule ruleOf(Node node);

        Parser<?> parserOf(Node node);
    }

    private RuleAccess() {}

    /** Called as {@link Rule} is initialised. */
    public static void register(Provider registered) {
        provider = registered;
    }

    public static Node nodeOf(Rule rule) {
        return provider().nodeOf(rule);
    }

    public static ProgramCache programsOf(Rule rule) {
        return provider().programsOf(rule);
    }

    public static Rule ruleOf(Node node) {
        return provider().ruleOf(node);
    }

    public static Parser<?> parserOf(Node node) {
        return provider().parserOf(node);
    }

    private static Provider provider() {
        if (provider == null) {
            // Reading a rule has the class initialised.
            requireNonNull(Rules.NONE);
        }
        return requireNonNull(provider);
    }
}
