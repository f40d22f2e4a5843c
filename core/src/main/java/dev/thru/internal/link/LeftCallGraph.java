package dev.thru.internal.link;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.tree.DepthFirstWalk;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Dynamic;
import dev.thru.internal.tree.Node.Fold;
import dev.thru.internal.tree.Node.Into;
import dev.thru.internal.tree.Node.Recover;
import dev.thru.internal.tree.Node.Reference;
import dev.thru.internal.tree.Node.Repeat;
import dev.thru.internal.tree.Node.Skipping;
import dev.thru.internal.tree.RuleDefinition;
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
public final class LeftCallGraph {
    private final Map<RuleDefinition, Node> bodies = new HashMap<>();
    private final Map<RuleDefinition, List<RuleDefinition>> direct = new HashMap<>();
    private final Map<RuleDefinition, Set<RuleDefinition>> cycles = new HashMap<>();

    LeftCallGraph(List<RuleDefinition> all) {
        for (RuleDefinition definition : all) {
            bodies.put(definition, definition.body);
            direct.put(definition, madeBy(definition.body));
        }
    }

    Node bodyOf(RuleDefinition definition) {
        return requireNonNull(bodies.get(definition));
    }

    List<RuleDefinition> of(RuleDefinition definition) {
        return requireNonNull(direct.get(definition));
    }

    /** Returns the rules that start with one another and with this one, which is none unless it is left-recursive. */
    Set<RuleDefinition> cycleOf(RuleDefinition rule) {
        if (cycles.isEmpty()) {
            for (List<RuleDefinition> component : DepthFirstWalk.components(List.copyOf(direct.keySet()), direct)) {
                RuleDefinition any = component.get(0);
                Set<RuleDefinition> cycle =
                        component.size() > 1 || of(any).contains(any) ? Set.copyOf(component) : Set.of();
                for (RuleDefinition member : component) {
                    cycles.put(member, cycle);
                }
            }
        }
        return requireNonNull(cycles.get(rule));
    }

    /** Whether {@code node} can call a target before it advances, without passing through a {@code barred} rule. */
    boolean reaches(Node node, Set<RuleDefinition> targets, Set<RuleDefinition> barred) {
        // Whatever lies between a rule's body and a call of that rule is in its cycle.
        Set<RuleDefinition> cycle = cycleOf(targets.iterator().next());
        Set<RuleDefinition> seen = new HashSet<>();
        Deque<RuleDefinition> pending = new ArrayDeque<>(madeBy(node));
        while (!pending.isEmpty()) {
            RuleDefinition rule = pending.pop();
            if (targets.contains(rule)) {
                return true;
            } else if (cycle.contains(rule) && !barred.contains(rule) && seen.add(rule)) {
                pending.addAll(of(rule));
            }
        }
        return false;
    }

    /** Whether the rules of a cycle call one another only as the very first thing that they do. */
    boolean isAnchored(Set<RuleDefinition> cycle) {
        for (RuleDefinition member : cycle) {
            if (!isAnchored(bodyOf(member), cycle)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isAnchored(Node node, Set<RuleDefinition> cycle) {
        boolean startsWithChild = node instanceof Node.InOrder
                || node instanceof Fold
                || node instanceof Dynamic
                || (node instanceof Repeat repeat && repeat.max() == 1);
        List<Node> children = node.children();
        for (int i = leadingChildren(node) - 1; i >= 0; i--) {
            boolean first = node instanceof Choice || (i == 0 && startsWithChild);
            if (first ? !isAnchored(children.get(i), cycle) : !Collections.disjoint(cycle, madeBy(children.get(i)))) {
                return false;
            }
        }
        return true;
    }

    private static List<RuleDefinition> madeBy(Node node) {
        if (node instanceof Reference ref) {
            return List.of(ref.definition());
        }
        List<RuleDefinition> calls = new ArrayList<>();
        for (Node child : node.children().subList(0, leadingChildren(node))) {
            calls.addAll(madeBy(child));
        }
        return calls;
    }

    /** Returns how many of a node's children can start where it does. */
    public static int leadingChildren(Node node) {
        List<Node> children = node.children();
        if (node instanceof Into) {
            return 0;
        } else if (node instanceof Choice || node instanceof Recover) {
            return children.size();
        } else if (node instanceof Skipping || node instanceof Node.Sized) {
            return 1;
        }
        for (int i = 0; i < children.size() - 1; i++) {
            if (!RuleProperties.may(children.get(i), RuleProperties.NULLABLE)) {
                return i + 1;
            }
        }
        return children.size();
    }
}
