package dev.thru.internal.tree;

import dev.thru.internal.tree.Node.Around;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Collect;
import dev.thru.internal.tree.Node.Compute;
import dev.thru.internal.tree.Node.Effect;
import dev.thru.internal.tree.Node.Flag;
import dev.thru.internal.tree.Node.Flagged;
import dev.thru.internal.tree.Node.Named;
import dev.thru.internal.tree.Node.OneOf;
import dev.thru.internal.tree.Node.Reference;
import dev.thru.internal.tree.Node.Repeat;
import dev.thru.internal.tree.Node.Sequence;
import dev.thru.internal.tree.Node.SourceInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes common nodes, and looks into the rule tree. */
public final class Nodes {
    private Nodes() {}

    public static Node sequence(Node... parts) {
        return new Sequence(List.of(parts), -1);
    }

    public static Node constant(Node body, @Nullable Object value) {
        return new Compute(body, new ValueExtractor.Constant(value));
    }

    public static Repeat repeat(Node body, int min, int max) {
        return new Repeat(body, min, max, null, false);
    }

    /** Whether a node matches just what its only child does, and at most makes another value of it. */
    public static boolean isWrapper(Node node) {
        boolean plain = node instanceof Node.InOrder
                && !(node instanceof Effect || node instanceof Collect || node instanceof Around);
        return (plain || node instanceof Choice) && node.children().size() == 1;
    }

    /** Returns the node without the notes of where it was written. */
    public static Node withoutSourceInfo(Node node) {
        Node bare = node;
        while (bare instanceof SourceInfo written) {
            bare = written.body();
        }
        return bare;
    }

    /** Returns the set that a linked node is, under whatever names and marks, or null. */
    public static @Nullable OneOf setIn(Node node) {
        Node inner = node;
        while (inner instanceof Named
                || inner instanceof SourceInfo
                || (inner instanceof Flagged m && (m.flag() == Flag.QUIET || m.flag() == Flag.MEMOISED))
                || (inner instanceof Reference ref && !ref.definition().nests)) {
            inner = inner instanceof Reference ref
                    ? ref.definition().body
                    : inner.children().get(0);
        }
        return inner instanceof OneOf set ? set : null;
    }

    /** Returns the definitions that a linked node refers to. */
    public static List<RuleDefinition> references(Node node) {
        List<RuleDefinition> found = new ArrayList<>();
        addReferences(node, found);
        return found;
    }

    private static void addReferences(Node node, List<RuleDefinition> found) {
        if (node instanceof Reference ref) {
            found.add(ref.definition());
        }
        for (Node child : node.children()) {
            addReferences(child, found);
        }
    }

    /** Returns the failure of a pass that has no case for a node. */
    public static AssertionError unhandled(Node node) {
        return new AssertionError("no case for the node " + node.getClass().getSimpleName());
    }

    /** Returns the word of a sequence that is only a word and what may not follow it, or null. */
    public static Node.@Nullable Literal keywordIn(Sequence sequence) {
        List<Node> parts = sequence.parts();
        return parts.size() == 2
                        && withoutSourceInfo(parts.get(0)) instanceof Node.Literal literal
                        && literal.value() instanceof String word
                        && !word.isEmpty()
                        && Character.isLetter(word.charAt(word.length() - 1))
                        && withoutSourceInfo(parts.get(1)) instanceof Node.Lookahead look
                        && look.negated()
                ? literal
                : null;
    }

    /** Whether all of a linked rule is quiet. */
    public static boolean isQuiet(Node node) {
        Node inner = node;
        while (!(inner instanceof Flagged flagged && flagged.flag() == Flag.QUIET)) {
            if (inner instanceof Reference reference && !reference.definition().nests) {
                inner = reference.definition().body;
            } else if (isWrapper(inner)) {
                inner = inner.children().get(0);
            } else {
                return false;
            }
        }
        return true;
    }
}
