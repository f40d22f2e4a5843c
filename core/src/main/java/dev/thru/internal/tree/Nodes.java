package dev.thru.internal.tree;

import dev.thru.internal.tree.Node.Apply;
import dev.thru.internal.tree.Node.Around;
import dev.thru.internal.tree.Node.Cased;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Collect;
import dev.thru.internal.tree.Node.Compute;
import dev.thru.internal.tree.Node.Dynamic;
import dev.thru.internal.tree.Node.Effect;
import dev.thru.internal.tree.Node.Fold;
import dev.thru.internal.tree.Node.Grow;
import dev.thru.internal.tree.Node.Into;
import dev.thru.internal.tree.Node.Look;
import dev.thru.internal.tree.Node.Marked;
import dev.thru.internal.tree.Node.Named;
import dev.thru.internal.tree.Node.OneOf;
import dev.thru.internal.tree.Node.Recover;
import dev.thru.internal.tree.Node.Ref;
import dev.thru.internal.tree.Node.Repeat;
import dev.thru.internal.tree.Node.Restoring;
import dev.thru.internal.tree.Node.Search;
import dev.thru.internal.tree.Node.Seed;
import dev.thru.internal.tree.Node.Sequence;
import dev.thru.internal.tree.Node.Skipping;
import dev.thru.internal.tree.Node.Spanned;
import dev.thru.internal.tree.Node.Trait;
import dev.thru.internal.tree.Node.Written;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks and rebuilds the rule tree. */
public final class Nodes {
    private Nodes() {}

    public static Node sequence(Node... parts) {
        return new Sequence(List.of(parts), -1);
    }

    public static Node constant(Node body, @Nullable Object value) {
        return new Compute(body, new Extractor.Constant(value));
    }

    public static Repeat repeat(Node body, int min, int max) {
        return new Repeat(body, min, max, null, false);
    }

    /** Returns a node's children, in the order in which they match. References are not followed. */
    public static List<Node> children(Node node) {
        if (node instanceof Sequence n) return n.parts();
        if (node instanceof Choice n) return n.alternatives();
        if (node instanceof Apply n) return n.parts();
        if (node instanceof Repeat n) return List.of(n.body());
        if (node instanceof Fold n) return List.of(n.first(), n.loop().body());
        if (node instanceof Search n) return List.of(n.body());
        if (node instanceof Look n) return List.of(n.body());
        if (node instanceof Into n) return List.of(n.body());
        if (node instanceof Spanned n) return List.of(n.body());
        if (node instanceof Compute n) return List.of(n.body());
        if (node instanceof Effect n) return List.of(n.body());
        if (node instanceof Collect n) return List.of(n.body());
        if (node instanceof Around n) return List.of(n.body());
        if (node instanceof Dynamic n) return List.of(n.source());
        if (node instanceof Named n) return List.of(n.body());
        if (node instanceof Written n) return List.of(n.body());
        if (node instanceof Cased n) return List.of(n.body());
        if (node instanceof Skipping n) return List.of(n.body(), n.gap());
        if (node instanceof Restoring n) return List.of(n.body());
        if (node instanceof Marked n) return List.of(n.body());
        if (node instanceof Recover n) return List.of(n.body(), n.resume());
        if (node instanceof Grow n) return List.of(n.base(), n.step());
        if (node instanceof Seed n) return List.of(n.otherwise());
        return List.of();
    }

    /** Returns a node like this one with other children. */
    public static Node with(Node node, List<Node> children) {
        if (node instanceof Sequence n) return new Sequence(children, n.result());
        if (node instanceof Choice) return new Choice(children);
        if (node instanceof Apply n) return new Apply(children, n.function());
        if (children.isEmpty()) return node;
        Node first = children.get(0);
        Node last = children.get(children.size() - 1);
        if (node instanceof Repeat n) return new Repeat(first, n.min(), n.max(), n.counter(), n.untilFailure());
        if (node instanceof Fold n) return new Fold(first, (Repeat) with(n.loop(), List.of(last)), n.function());
        if (node instanceof Search n) return new Search(first, n.thru());
        if (node instanceof Look n) return new Look(first, n.negated());
        if (node instanceof Into) return new Into(first);
        if (node instanceof Spanned n) return new Spanned(first, n.function());
        if (node instanceof Compute n) return new Compute(first, n.extractor());
        if (node instanceof Effect n) return new Effect(first, n.word(), n.role(), n.usesValue(), n.operation());
        if (node instanceof Collect n) return new Collect(first, n.word(), n.bracket());
        if (node instanceof Around n) return new Around(first, n.bracket());
        if (node instanceof Dynamic n) return new Dynamic(first, n.word(), n.chooser());
        if (node instanceof Named n) return new Named(first, n.name(), n.expectable());
        if (node instanceof Written n) return new Written(first, n.place(), n.spelling());
        if (node instanceof Cased n) return new Cased(first, n.casing());
        if (node instanceof Skipping) return new Skipping(first, last);
        if (node instanceof Restoring n) return new Restoring(first, n.variable());
        if (node instanceof Marked n) return new Marked(first, n.trait());
        if (node instanceof Recover) return new Recover(first, last);
        if (node instanceof Grow n) return new Grow(n.head(), first, last, n.anchored());
        Seed seed = (Seed) node;
        return new Seed(seed.head(), first, seed.presence());
    }

    /** Whether a node matches just when its children do, each once, each starting where the one before ended. */
    public static boolean matchesChildrenInOrder(Node node) {
        return node instanceof Sequence
                || node instanceof Apply
                || node instanceof Spanned
                || node instanceof Compute
                || node instanceof Effect
                || node instanceof Collect
                || node instanceof Around
                || node instanceof Named
                || node instanceof Written
                || node instanceof Cased
                || node instanceof Restoring
                || node instanceof Marked;
    }

    /** Whether a node matches just what its only child does, and at most makes another value of it. */
    public static boolean isWrapper(Node node) {
        boolean plain = matchesChildrenInOrder(node)
                && !(node instanceof Effect || node instanceof Collect || node instanceof Around);
        return (plain || node instanceof Choice) && children(node).size() == 1;
    }

    /** Returns the node without the notes of where it was written. */
    public static Node bare(Node node) {
        Node bare = node;
        while (bare instanceof Written written) {
            bare = written.body();
        }
        return bare;
    }

    /** Returns the set that a linked node is, under whatever names and marks, or null. */
    public static @Nullable OneOf setIn(Node node) {
        Node inner = node;
        while (inner instanceof Named
                || inner instanceof Written
                || (inner instanceof Marked m && (m.trait() == Trait.QUIET || m.trait() == Trait.MEMOISED))
                || (inner instanceof Ref ref && !ref.definition().nests())) {
            inner = inner instanceof Ref ref
                    ? ref.definition().body()
                    : children(inner).get(0);
        }
        return inner instanceof OneOf set ? set : null;
    }

    /** Returns the definitions that a linked node refers to. */
    static List<Definition> references(Node node) {
        List<Definition> found = new ArrayList<>();
        addReferences(node, found);
        return found;
    }

    private static void addReferences(Node node, List<Definition> found) {
        if (node instanceof Ref ref) {
            found.add(ref.definition());
        }
        for (Node child : children(node)) {
            addReferences(child, found);
        }
    }
}
