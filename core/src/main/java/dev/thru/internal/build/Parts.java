package dev.thru.internal.build;

import dev.thru.GrammarException;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Rules;
import dev.thru.Var;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.match.ProgramCache;
import dev.thru.internal.tree.LoopBounds;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.RuleChooser;
import dev.thru.internal.tree.TypeTest;
import dev.thru.value.Char;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the parts that {@link Rules} takes into nodes, refusing what is no rule. */
public final class Parts {
    private Parts() {}

    public static Node one(@Nullable Object part) {
        if (part instanceof Rule rule) {
            return RuleAccess.nodeOf(rule);
        } else if (part instanceof CharSequence || part instanceof Character || part instanceof Char) {
            return new Node.Literal(part instanceof CharSequence text ? text.toString() : part);
        } else if (part instanceof byte[] bytes) {
            return new Node.Literal(bytes.clone());
        } else if (part instanceof Class<?> type) {
            if (type.isPrimitive()) {
                throw new GrammarException(
                        "no value of a block is of the type " + type + "; use its wrapper class", null);
            }
            return new Node.Test(type.getSimpleName(), new TypeTest(type, null));
        } else if (part instanceof Var<?> variable) {
            ProgramCache literal = new ProgramCache(new Node.BackReference(variable));
            return new Node.Dynamic(
                    Node.NONE,
                    variable.name(),
                    new RuleChooser.ByVariable(
                            variable, held -> held instanceof Rule rule ? RuleAccess.programsOf(rule) : literal));
        } else if (part == null) {
            throw new GrammarException("a part of a rule is null; for a rule that is defined later, use lazy", null);
        }
        if (part.getClass().isSynthetic()) {
            throw new GrammarException(
                    "a function is not a rule; in a seq that ends with one, every part must be a Parser, so join literals to them with followedBy or then",
                    null);
        }
        String hint = part instanceof Number
                ? "times(n, ...) repeats, and quote(n) matches a number or a byte"
                : "use quote to match a value of a block";
        throw new GrammarException(
                "the " + part.getClass().getSimpleName() + " " + MessageText.value(part) + " is not a rule; " + hint,
                null);
    }

    public static Node sequence(Object[] parts) {
        return parts.length == 1 ? one(parts[0]) : new Node.Sequence(all(parts), -1);
    }

    public static Node choice(Object[] alternatives) {
        return new Node.Choice(all(alternatives));
    }

    public static List<Node> all(Object... parts) {
        Node[] nodes = new Node[parts.length];
        for (int i = 0; i < parts.length; i++) {
            nodes[i] = one(parts[i]);
        }
        return List.of(nodes);
    }

    /** Whether the parts are a single parser, whose value a word such as keep then takes. */
    static boolean isParser(Object[] parts) {
        return parts.length == 1 && parts[0] instanceof Parser;
    }

    public static Node skipping(Node body, Object[] alternatives, boolean between) {
        Node gap = Nodes.repeat(choice(alternatives), 0, Node.UNBOUNDED);
        return new Node.Skipping(body, new Node.Lazy(() -> gap), between);
    }

    public static Node token(Node node) {
        return new Node.Flagged(node, Node.Flag.TOKEN);
    }

    public static Node tight(Node node) {
        return new Node.Flagged(node, Node.Flag.TIGHT);
    }

    public static Node.Repeat repeat(Node body, int min, int max) {
        if (min < 0 || max < min) {
            throw new GrammarException("cannot repeat " + (min == max ? min : min + " to " + max) + " times", null);
        }
        return Nodes.repeat(body, min, max);
    }

    public static Node.Repeat repeat(Node body, Var<? extends Number> min, Var<? extends Number> max) {
        String word = min.equals(max) ? min.name() : min.name() + " " + max.name();
        LoopBounds bounds = new LoopBounds(
                word, c -> c.get(min).longValue(), c -> c.get(max).longValue());
        return new Node.Repeat(body, 0, Node.UNBOUNDED, bounds, false);
    }
}
