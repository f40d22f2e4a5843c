package dev.thru.internal.tree;

import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Fold;
import dev.thru.internal.tree.Node.Lazy;
import dev.thru.internal.tree.Node.Marked;
import dev.thru.internal.tree.Node.Named;
import dev.thru.internal.tree.Node.Ref;
import dev.thru.internal.tree.Node.Trait;
import dev.thru.internal.tree.Node.Written;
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

    private static final class Entry {
        final Node node;
        final Place place;
        final List<Entry> children = new ArrayList<>();
        Node linked = Node.FAIL;

        @Nullable
        Definition definition;

        int uses;
        int size = 1;
        int height = 1;

        /** Whether it must stay right inside its parent. */
        boolean pinned;

        /** Whether it plainly cannot match without advancing. */
        boolean advances;

        /** Whether it may start with a lazy rule, and so be left-recursive. */
        boolean startsLazily;

        Entry(Node node, Place place) {
            this.node = node;
            this.place = place;
        }

        Definition define() {
            if (definition == null) {
                definition = new Definition(place);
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
    public static List<Definition> outline(List<Node> roots) {
        List<Definition> starts = new Linker(true).define(roots);
        Facts.analyse(reachable(starts).postOrder());
        return starts;
    }

    /** Returns the start rule of the linked and analysed grammar. */
    public static Definition link(Node root) {
        Definition start = new Linker(false).define(List.of(root)).get(0);
        List<Definition> all = reachable(start).postOrder();
        BackReferences.resolve(start, all);
        Facts.analyse(all);
        if (LeftRecursion.rewrite(start)) {
            Facts.analyse(reachable(start).postOrder());
        }
        for (Definition head : reachable(start).cycleHeads()) {
            head.nests = true;
        }
        return start;
    }

    static Walk<Definition> reachable(Definition start) {
        return reachable(List.of(start));
    }

    public static Walk<Definition> reachable(List<Definition> starts) {
        return new Walk<>(starts, definition -> Nodes.references(definition.body));
    }

    private List<Definition> define(List<Node> starts) {
        List<Entry> roots = new ArrayList<>();
        List<Definition> definitions = new ArrayList<>();
        for (Node start : starts) {
            Entry entry = entry(start, Place.UNKNOWN);
            roots.add(entry);
            definitions.add(entry.define());
        }
        List<Entry> order = new ArrayList<>();
        Set<Entry> seen = new HashSet<>();
        for (int i = 0; i < roots.size(); i++) {
            Walk<Entry> walk =
                    new Walk<>(List.of(roots.get(i)), entry -> seen.add(entry) ? expand(entry, roots) : List.of());
            order.addAll(walk.postOrder());
        }
        for (Entry entry : new LinkedHashSet<>(order)) {
            build(entry);
        }
        return definitions;
    }

    private Entry entry(Node node, Place outer) {
        Entry entry = entries.get(node);
        if (entry == null) {
            if (entries.size() == MOST_NODES) {
                throw outer.mistake("the grammar never ends; lazy must return a rule that is built once");
            }
            entry = new Entry(forReaders ? node : ControlWords.rewrite(node), placeOf(node, outer));
            entries.put(node, entry);
        }
        entry.uses++;
        return entry;
    }

    /** A text grammar notes a rule's place inside its name. */
    private static Place placeOf(Node node, Place outer) {
        Place place = outer.inside(node);
        return node instanceof Named named && named.body() instanceof Written written ? place.inside(written) : place;
    }

    private List<Entry> expand(Entry entry, List<Entry> roots) {
        if (entry.node instanceof Lazy lazy) {
            Node target = lazy.target();
            if (target == null) {
                throw entry.place.mistake("a lazy rule is used before it is defined");
            }
            Entry referred = entry(target, entry.place);
            entry.linked = new Ref(referred.define());
            referred.define().reference = lazy;
            roots.add(referred);
        }
        for (Node child : Nodes.children(entry.node)) {
            Entry inner = entry(child, Nodes.isWrapper(entry.node) ? entry.place : entry.place.part());
            inner.pinned |= isMarked(entry.node, Trait.TIGHT) || isMarked(child, Trait.REJECTED);
            entry.children.add(inner);
        }
        return entry.children;
    }

    private static boolean isMarked(Node node, Trait trait) {
        return node instanceof Marked marked && marked.trait() == trait;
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
                        ? !(entry.node instanceof Lazy) && !Facts.may(entry.node, Facts.EMPTY)
                        : anyAdvances && Nodes.matchesChildrenInOrder(entry.node);
        if (!(entry.node instanceof Lazy)) {
            entry.linked = Nodes.with(entry.node, children);
        }
        // Copies of a memoised rule would each have their own table, and copies of a level of operators their own code.
        // A copy of a left-recursive rule would not grow by itself.
        boolean standsAlone = forReaders
                ? entry.node instanceof Named
                : isMarked(entry.node, Trait.MEMOISED)
                        || (entry.uses > 1 && entry.size > 1 && (entry.node instanceof Fold || entry.startsLazily));
        if (entry.definition != null
                || standsAlone
                || (!entry.pinned && entry.height > (forReaders ? DEEPEST_SHOWN : DEEPEST_BODY))
                || (entry.uses > 1 && entry.size > (forReaders ? LARGEST_SHOWN_TWICE : LARGEST_COPIED))) {
            entry.define().body = entry.linked;
            entry.linked = new Ref(entry.define());
            entry.size = 1;
            entry.height = 1;
        }
    }
}
