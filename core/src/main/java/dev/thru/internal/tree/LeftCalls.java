package dev.thru.internal.tree;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Dynamic;
import dev.thru.internal.tree.Node.Fold;
import dev.thru.internal.tree.Node.Into;
import dev.thru.internal.tree.Node.Recover;
import dev.thru.internal.tree.Node.Ref;
import dev.thru.internal.tree.Node.Repeat;
import dev.thru.internal.tree.Node.Skipping;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which rules each rule can call before it has advanced, in the grammar as it was written. */
final class LeftCalls {
    private final Map<Definition, Node> bodies = new HashMap<>();
    private final Map<Definition, List<Definition>> direct = new HashMap<>();
    private final Map<Definition, Set<Definition>> cycles = new HashMap<>();

    LeftCalls(List<Definition> all) {
        for (Definition definition : all) {
            bodies.put(definition, definition.body);
            direct.put(definition, madeBy(definition.body));
        }
    }

    Node bodyOf(Definition definition) {
        return requireNonNull(bodies.get(definition));
    }

    List<Definition> of(Definition definition) {
        return requireNonNull(direct.get(definition));
    }

    /** Returns the rules that start with one another and with this one, which is none unless it is left-recursive. */
    Set<Definition> cycleOf(Definition rule) {
        if (cycles.isEmpty()) {
            for (List<Definition> component : Walk.components(List.copyOf(direct.keySet()), direct)) {
                Definition any = component.get(0);
                Set<Definition> cycle =
                        component.size() > 1 || of(any).contains(any) ? Set.copyOf(component) : Set.of();
                for (Definition member : component) {
                    cycles.put(member, cycle);
                }
            }
        }
        return requireNonNull(cycles.get(rule));
    }

    /** Whether {@code node} can call a target before it advances, without passing through a {@code barred} rule. */
    boolean reaches(Node node, Set<Definition> targets, Set<Definition> barred) {
        // Whatever lies between a rule's body and a call of that rule is in its cycle.
        Set<Definition> cycle = cycleOf(targets.iterator().next());
        Set<Definition> seen = new HashSet<>();
        Deque<Definition> pending = new ArrayDeque<>(madeBy(node));
        while (!pending.isEmpty()) {
            Definition rule = pending.pop();
            if (targets.contains(rule)) {
                return true;
            } else if (cycle.contains(rule) && !barred.contains(rule) && seen.add(rule)) {
                pending.addAll(of(rule));
            }
        }
        return false;
    }

    /** Whether the rules of a cycle call one another only as the very first thing that they do. */
    boolean isAnchored(Set<Definition> cycle) {
        for (Definition member : cycle) {
            if (!isAnchored(bodyOf(member), cycle)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isAnchored(Node node, Set<Definition> cycle) {
        boolean startsWithChild = Nodes.matchesChildrenInOrder(node)
                || node instanceof Fold
                || node instanceof Dynamic
                || (node instanceof Repeat repeat && repeat.max() == 1);
        List<Node> children = Nodes.children(node);
        for (int i = leadingChildren(node) - 1; i >= 0; i--) {
            boolean first = node instanceof Choice || (i == 0 && startsWithChild);
            if (first ? !isAnchored(children.get(i), cycle) : !Collections.disjoint(cycle, madeBy(children.get(i)))) {
                return false;
            }
        }
        return true;
    }

    private static List<Definition> madeBy(Node node) {
        if (node instanceof Ref ref) {
            return List.of(ref.definition());
        }
        List<Definition> calls = new ArrayList<>();
        for (Node child : Nodes.children(node).subList(0, leadingChildren(node))) {
            calls.addAll(madeBy(child));
        }
        return calls;
    }

    /** Returns how many of a node's children can start where it does. */
    static int leadingChildren(Node node) {
        List<Node> children = Nodes.children(node);
        if (node instanceof Into) {
            return 0;
        } else if (node instanceof Choice || node instanceof Recover) {
            return children.size();
        } else if (node instanceof Skipping) {
            return 1;
        }
        for (int i = 0; i < children.size() - 1; i++) {
            if (!Facts.may(children.get(i), Facts.EMPTY)) {
                return i + 1;
            }
        }
        return children.size();
    }
}
