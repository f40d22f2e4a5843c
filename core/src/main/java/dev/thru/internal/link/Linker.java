package dev.thru.internal.link;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.tree.DepthFirstWalk;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Flag;
import dev.thru.internal.tree.Node.Flagged;
import dev.thru.internal.tree.Node.Fold;
import dev.thru.internal.tree.Node.Lazy;
import dev.thru.internal.tree.Node.Named;
import dev.thru.internal.tree.Node.Reference;
import dev.thru.internal.tree.Node.SourceInfo;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.RuleDefinition;
import dev.thru.internal.tree.RuleLocation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a graph of rules into definitions. Each body is a shallow tree, so later passes can recurse on it, and what is
 * shared is defined once, so they do not repeat themselves.
 */
public final class Linker {
    private static final int LARGEST_COPIED = 8;
    private static final int DEEPEST_BODY = 24;
    private static final int LARGEST_SHOWN_TWICE = 40;
    private static final int DEEPEST_SHOWN = 80;
    private static final int MOST_NODES = 1_000_000;

    private final IdentityHashMap<Node, Entry> entries = new IdentityHashMap<>();

    private final List<Node> gaps = new ArrayList<>();

    private static final class Entry {
        final Node node;
        final RuleLocation place;
        final List<Entry> children = new ArrayList<>();
        Node linked = Node.FAIL;

        @Nullable
        RuleDefinition definition;

        int uses;
        int size = 1;
        int height = 1;

        /** Whether it must stay right inside its parent. */
        boolean pinned;

        /** Whether it plainly cannot match without advancing. */
        boolean advances;

        /** Whether it may start with a lazy rule, and so be left-recursive. */
        boolean startsLazily;

        Entry(Node node, RuleLocation place) {
            this.node = node;
            this.place = place;
        }

        RuleDefinition define() {
            if (definition == null) {
                definition = new RuleDefinition(place);
            }
            return definition;
        }
    }

    /** Whether the definitions are for people to read, and so keep to what was written. */
    private final boolean forReaders;

    private Linker(boolean forReaders) {
        this.forReaders = forReaders;
    }

    /** Returns a definition for each root, with every named rule a definition too and nothing rewritten. */
    public static List<RuleDefinition> outline(List<Node> roots) {
        List<RuleDefinition> starts = new Linker(true).define(roots);
        RuleProperties.analyse(reachable(starts).postOrder());
        return starts;
    }

    /** Returns the start rule of the linked and analysed grammar. */
    public static RuleDefinition link(Node root) {
        RuleDefinition start = new Linker(false).define(List.of(root)).get(0);
        List<RuleDefinition> all = reachable(start).postOrder();
        BackReferenceAnalysis.resolve(start, all);
        RuleProperties.analyse(all);
        if (LeftRecursionRewriter.rewrite(start)) {
            RuleProperties.analyse(reachable(start).postOrder());
        }
        for (RuleDefinition head : reachable(start).cycleHeads()) {
            head.nests = true;
        }
        return start;
    }

    static DepthFirstWalk<RuleDefinition> reachable(RuleDefinition start) {
        return reachable(List.of(start));
    }

    public static DepthFirstWalk<RuleDefinition> reachable(List<RuleDefinition> starts) {
        return new DepthFirstWalk<>(starts, definition -> Nodes.references(definition.body));
    }

    private List<RuleDefinition> define(List<Node> starts) {
        List<Entry> roots = new ArrayList<>();
        List<RuleDefinition> definitions = new ArrayList<>();
        for (Node start : starts) {
            Entry entry = entry(start, RuleLocation.UNKNOWN);
            roots.add(entry);
            definitions.add(entry.define());
        }
        List<Entry> order = new ArrayList<>();
        Set<Entry> seen = new HashSet<>();
        for (int i = 0; i < roots.size(); i++) {
            DepthFirstWalk<Entry> walk = new DepthFirstWalk<>(
                    List.of(roots.get(i)), entry -> seen.add(entry) ? expand(entry, roots) : List.of());
            order.addAll(walk.postOrder());
        }
        for (Entry entry : new LinkedHashSet<>(order)) {
            build(entry);
        }
        return definitions;
    }

    private Entry entry(Node node, RuleLocation outer) {
        Entry entry = entries.get(node);
        if (entry == null) {
            if (entries.size() == MOST_NODES) {
                throw outer.error("the grammar never ends; lazy must return a rule that is built once");
            }
            entry = new Entry(forReaders ? node : BreakRewriter.rewrite(withSharedGap(node)), placeOf(node, outer));
            entries.put(node, entry);
        }
        entry.uses++;
        return entry;
    }

    /** A rule is planned once for each gap that it is used under, so gaps that are alike should be one. */
    private Node withSharedGap(Node node) {
        if (!(node instanceof Node.Skipping skipping)) {
            return node;
        }
        for (Node gap : gaps) {
            if (alternativesOf(gap).equals(alternativesOf(skipping.gap()))) {
                return skipping.withChildren(List.of(skipping.body(), gap));
            }
        }
        gaps.add(skipping.gap());
        return node;
    }

    private static List<Node> alternativesOf(Node gap) {
        Node.Repeat loop = (Node.Repeat) requireNonNull(((Lazy) gap).target());
        return loop.body().children().stream().map(Nodes::withoutSourceInfo).toList();
    }

    /** A text grammar notes a rule's place inside its name. */
    private static RuleLocation placeOf(Node node, RuleLocation outer) {
        RuleLocation place = outer.inside(node);
        return node instanceof Named named && named.body() instanceof SourceInfo written
                ? place.inside(written)
                : place;
    }

    private List<Entry> expand(Entry entry, List<Entry> roots) {
        if (entry.node instanceof Lazy lazy) {
            Node target = lazy.target();
            if (target == null) {
                throw entry.place.error("a lazy rule is used before it is defined");
            }
            Entry referred = entry(target, entry.place);
            entry.linked = new Reference(referred.define());
            referred.define().reference = lazy;
            roots.add(referred);
        }
        for (Node child : entry.node.children()) {
            Entry inner = entry(child, Nodes.isWrapper(entry.node) ? entry.place : entry.place.part());
            inner.pinned |= isMarked(entry.node, Flag.TIGHT) || isMarked(child, Flag.REJECTED);
            entry.children.add(inner);
        }
        return entry.children;
    }

    private static boolean isMarked(Node node, Flag flag) {
        return node instanceof Flagged marked && marked.flag() == flag;
    }

    private void build(Entry entry) {
        List<Node> children = new ArrayList<>();
        boolean choice = entry.node instanceof Choice;
        boolean allAdvance = true;
        boolean anyAdvances = false;
        entry.startsLazily = entry.node instanceof Lazy;
        for (Entry child : entry.children) {
            entry.startsLazily |= child.startsLazily && (choice || !anyAdvances);
            allAdvance &= child.advances;
            anyAdvances |= child.advances;
            children.add(child.linked);
            entry.size += child.size;
            entry.height = Math.max(entry.height, child.height + 1);
        }
        entry.advances = choice
                ? allAdvance
                : entry.children.isEmpty()
                        ? !(entry.node instanceof Lazy) && !RuleProperties.may(entry.node, RuleProperties.NULLABLE)
                        : anyAdvances && entry.node instanceof Node.InOrder;
        if (!(entry.node instanceof Lazy)) {
            entry.linked = entry.node.withChildren(children);
        }
        // Copies of a memoised rule would each have their own table, and copies of a level of operators their own code.
        // A copy of a left-recursive rule would not grow by itself.
        boolean standsAlone = forReaders
                ? entry.node instanceof Named
                : isMarked(entry.node, Flag.MEMOISED)
                        || (entry.uses > 1 && entry.size > 1 && (entry.node instanceof Fold || entry.startsLazily));
        if (entry.definition != null
                || standsAlone
                || (!entry.pinned && entry.height > (forReaders ? DEEPEST_SHOWN : DEEPEST_BODY))
                || (entry.uses > 1 && entry.size > (forReaders ? LARGEST_SHOWN_TWICE : LARGEST_COPIED))) {
            entry.define().body = entry.linked;
            entry.linked = new Reference(entry.define());
            entry.size = 1;
            entry.height = 1;
        }
    }
}
