package dev.thru.internal.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A depth-first walk of a graph that keeps its own stack, because grammars can be thousands of rules deep. */
public final class DepthFirstWalk<T> {
    private final List<T> postOrder = new ArrayList<>();
    private final Set<T> cycleHeads = Collections.newSetFromMap(new IdentityHashMap<>());

    public DepthFirstWalk(List<T> roots, Function<T, List<T>> successors) {
        IdentityHashMap<T, Boolean> open = new IdentityHashMap<>();
        Deque<T> path = new ArrayDeque<>();
        Deque<Iterator<T>> pending = new ArrayDeque<>();
        pending.push(roots.iterator());
        while (pending.element().hasNext() || !path.isEmpty()) {
            if (!pending.element().hasNext()) {
                pending.pop();
                open.put(path.element(), false);
                postOrder.add(path.pop());
                continue;
            }
            T next = pending.element().next();
            Boolean onPath = open.putIfAbsent(next, true);
            if (onPath == null) {
                path.push(next);
                pending.push(successors.apply(next).iterator());
            } else if (onPath) {
                cycleHeads.add(next);
            }
        }
    }

    /** Returns all that was reached, each after what it leads to, cycles aside. */
    public List<T> postOrder() {
        return postOrder;
    }

    /** Returns a set that every cycle passes through. */
    public Set<T> cycleHeads() {
        return cycleHeads;
    }

    /** Returns the strongly connected components of a graph, by Kosaraju's two walks. */
    public static <T> List<List<T>> components(List<T> all, Map<T, List<T>> successors) {
        IdentityHashMap<T, List<T>> predecessors = new IdentityHashMap<>();
        for (T node : all) {
            predecessors.put(node, new ArrayList<>());
        }
        for (T node : all) {
            for (T successor : requireNonNull(successors.get(node))) {
                requireNonNull(predecessors.get(successor)).add(node);
            }
        }
        List<T> order = new DepthFirstWalk<>(all, successors::get).postOrder();
        List<List<T>> components = new ArrayList<>();
        for (int i = order.size() - 1; i >= 0; i--) {
            List<T> component = new ArrayList<>();
            Deque<T> pending = new ArrayDeque<>();
            pending.add(order.get(i));
            while (!pending.isEmpty()) {
                T node = pending.pop();
                List<T> unvisited = predecessors.remove(node);
                if (unvisited != null) {
                    component.add(node);
                    for (T predecessor : unvisited) {
                        pending.add(predecessor);
                    }
                }
            }
            if (!component.isEmpty()) {
                components.add(component);
            }
        }
        return components;
    }
}
