package dev.thru.internal.explain;

import dev.thru.internal.link.LeftCallGraph;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tokens with which each named rule of a grammar can start. */
final class RuleStarts {

    private final Map<String, List<Node>> rulesByName = new HashMap<>();
    private final IdentityHashMap<Node, List<?>> spellingsByToken = new IdentityHashMap<>();

    private record Visit(Node node, String name) {}

    void addRule(Node.Named rule) {
        rulesByName.computeIfAbsent(rule.name(), unused -> new ArrayList<>()).add(rule);
    }

    /** A token such as a number has no list of spellings. */
    void addToken(Node token, List<?> spellings) {
        spellingsByToken.put(token, spellings);
    }

    /** For a grammar in which nothing tells tokens from their parts. */
    void clear() {
        rulesByName.clear();
    }

    /** Returns literals in quotes, and other tokens by their names. */
    List<String> of(String name) {
        Set<String> starts = new LinkedHashSet<>();
        Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Visit> pending = new ArrayDeque<>();
        rulesByName.getOrDefault(name, List.of()).forEach(rule -> pending.add(new Visit(rule, name)));
        while (!pending.isEmpty()) {
            Visit visit = pending.pop();
            Node node = visit.node();
            List<?> spellings = spellingsByToken.get(node);
            if (spellings != null) {
                starts.addAll(
                        spellings.isEmpty()
                                ? List.of(visit.name())
                                : spellings.stream().map(Labels::ofLiteral).toList());
            } else if (node instanceof Node.Dynamic
                    || node == Node.Atom.SKIP
                    || (node instanceof Node.Effect effect && effect.kind() == EffectKind.PRIMITIVE)) {
                starts.add(name);
            } else if (seen.add(node)) {
                List<Node> parts = leadingParts(node);
                for (int i = parts.size() - 1; i >= 0; i--) {
                    pending.push(
                            new Visit(parts.get(i), node instanceof Node.Named named ? named.name() : visit.name()));
                }
            }
        }
        return List.copyOf(starts);
    }

    private static List<Node> leadingParts(Node node) {
        if (node instanceof Node.Reference reference) {
            return List.of(reference.definition().body);
        }
        List<Node> parts = GrammarTokens.partsOf(node);
        return parts.subList(0, Math.min(parts.size(), LeftCallGraph.leadingChildren(node)));
    }
}
