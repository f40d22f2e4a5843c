package dev.thru.internal.tools;

import dev.thru.internal.input.CaseFolding;
import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputUnits;
import dev.thru.internal.link.RuleProperties;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.Apply;
import dev.thru.internal.tree.Node.Atom;
import dev.thru.internal.tree.Node.CaseScope;
import dev.thru.internal.tree.Node.Casing;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Collect;
import dev.thru.internal.tree.Node.Compute;
import dev.thru.internal.tree.Node.Effect;
import dev.thru.internal.tree.Node.Flagged;
import dev.thru.internal.tree.Node.Literal;
import dev.thru.internal.tree.Node.Named;
import dev.thru.internal.tree.Node.OneOf;
import dev.thru.internal.tree.Node.Reference;
import dev.thru.internal.tree.Node.Repeat;
import dev.thru.internal.tree.Node.Sequence;
import dev.thru.internal.tree.Node.SourceInfo;
import dev.thru.internal.tree.Node.Test;
import dev.thru.internal.tree.Node.WithSpan;
import dev.thru.internal.tree.Nodes;
import dev.thru.value.Series;
import dev.thru.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds alternatives that an earlier one always beats. It says so only when it is sure. */
public final class ShadowedAlternatives {
    private static final int MOST_PREFIXES = 64;
    private static final int DEEPEST = 12;
    private static final List<Prefix> EMPTY = List.of(new Prefix(List.of(), true));
    private static final List<Prefix> ANYTHING = List.of(new Prefix(List.of(), false));

    private final boolean overBlocks;
    private final boolean skips;

    /** How input starts: sets of code points, or values of a block. It is {@code whole} if the match ends there. */
    private record Prefix(List<Object> elements, boolean whole) {
        Prefix then(Prefix next) {
            return new Prefix(
                    Stream.concat(elements.stream(), next.elements.stream()).toList(), next.whole);
        }

        Prefix open() {
            return new Prefix(elements, false);
        }

        boolean covers(Prefix other) {
            return elements.size() <= other.elements.size()
                    && IntStream.range(0, elements.size())
                            .allMatch(i -> includes(elements.get(i), other.elements.get(i)));
        }

        private static boolean includes(Object wider, Object element) {
            if (wider instanceof CodePointSet set && element instanceof CodePointSet members) {
                return set.equals(members)
                        || IntStream.rangeClosed(0, members.hasNoWide() ? 0xFF : Character.MAX_CODE_POINT)
                                .noneMatch(c -> members.contains(c) && !set.contains(c));
            }
            return wider.equals(CodePointSet.ALL) || Values.equal(wider, element, true);
        }
    }

    public ShadowedAlternatives(boolean overBlocks, boolean skips) {
        this.overBlocks = overBlocks;
        this.skips = skips;
    }

    /** Returns the index of each alternative that can never match, with that of one that takes its input. */
    public Map<Integer, Integer> in(Choice choice, boolean ignoreCase) {
        Map<Integer, Integer> shadowed = new TreeMap<>();
        List<Node> alternatives = choice.alternatives();
        List<List<Prefix>> sure =
                alternatives.stream().map(a -> prefixes(a, true, ignoreCase, 0)).toList();
        for (int later = 1; later < alternatives.size(); later++) {
            List<Prefix> uncovered = new ArrayList<>(prefixes(alternatives.get(later), false, ignoreCase, 0));
            for (int earlier = 0; earlier < later && !uncovered.isEmpty(); earlier++) {
                List<Prefix> taken = sure.get(earlier);
                uncovered.removeIf(needed -> taken.stream().anyMatch(prefix -> prefix.covers(needed)));
                if (uncovered.isEmpty() || startsWithAllOf(alternatives.get(later), alternatives.get(earlier))) {
                    shadowed.put(later, earlier);
                    break;
                }
            }
        }
        return shadowed;
    }

    /** As in {@code [term | term "+" sum]}, whatever the rule {@code term} is. */
    private static boolean startsWithAllOf(Node later, Node earlier) {
        List<Node> own = parts(earlier);
        return own.size() == 1
                && own.get(0) instanceof Reference a
                && !RuleProperties.may(a, RuleProperties.HAS_EFFECT | RuleProperties.BREAKS)
                && !parts(later).isEmpty()
                && parts(later).get(0) instanceof Reference b
                && a.definition() == b.definition();
    }

    public static List<Node> parts(Node alternative) {
        Node bare = Nodes.withoutSourceInfo(alternative);
        return bare instanceof Sequence sequence
                ? sequence.parts().stream().map(Nodes::withoutSourceInfo).toList()
                : List.of(bare);
    }

    /** Returns inputs on which the rule is {@code sure} to match, or else ones of which every match starts with one. */
    private List<Prefix> prefixes(Node node, boolean sure, boolean ignoreCase, int depth) {
        List<Prefix> unknown = sure ? List.of() : ANYTHING;
        if (depth > DEEPEST
                || RuleProperties.may(node, RuleProperties.BREAKS | RuleProperties.CUTS | RuleProperties.MOVES))
            return unknown;
        if (node instanceof Literal n) return List.of(new Prefix(elements(n.value(), ignoreCase), sure || !skips));
        if (node instanceof OneOf n) return List.of(new Prefix(List.of(n.set()), sure || !skips));
        if (node instanceof Test n) return List.of(new Prefix(List.of(n.predicate()), true));
        if (node == Atom.SKIP) return List.of(new Prefix(List.of(CodePointSet.ALL), sure || !skips));
        if (node instanceof Reference n) return prefixes(n.definition().body, sure, ignoreCase, depth + 3);
        if (node instanceof CaseScope n) return prefixes(n.body(), sure, n.casing() != Casing.EXACT, depth);
        if (node instanceof Repeat n && n.bounds() == null && n.min() == 0) return ANYTHING;
        if (node instanceof Repeat n && n.bounds() == null && (n.min() == 1 || !sure)) {
            return prefixes(n.body(), sure, ignoreCase, depth).stream()
                    .map(Prefix::open)
                    .toList();
        }
        if (node instanceof Choice n) {
            List<Prefix> all = new ArrayList<>();
            for (Node alternative : n.alternatives()) {
                // An earlier alternative may match first, and end elsewhere.
                boolean endKnown = !sure || alternative == n.alternatives().get(0);
                prefixes(alternative, sure, ignoreCase, depth + 1)
                        .forEach(prefix -> all.add(endKnown ? prefix : prefix.open()));
            }
            return all.size() > MOST_PREFIXES || all.isEmpty() ? unknown : all;
        }
        boolean plain = node instanceof Sequence
                || node instanceof Apply
                || node instanceof WithSpan
                || node instanceof Compute
                || node instanceof Named
                || node instanceof SourceInfo
                || node instanceof Flagged
                || node instanceof Collect
                || (node instanceof Effect effect && !effect.kind().decides());
        return plain ? inSequence(node.children(), sure, ignoreCase, depth) : unknown;
    }

    private List<Prefix> inSequence(List<Node> parts, boolean sure, boolean ignoreCase, int depth) {
        List<Prefix> sofar = EMPTY;
        for (Node part : parts) {
            if (sure ? sofar.isEmpty() : sofar.stream().noneMatch(Prefix::whole)) {
                break;
            }
            List<Prefix> next = prefixes(part, sure, ignoreCase, depth);
            boolean neverFails =
                    next.stream().anyMatch(prefix -> prefix.elements().isEmpty());
            List<Prefix> longer = new ArrayList<>();
            for (Prefix prefix : sofar) {
                if (prefix.whole()) {
                    next.forEach(rest -> longer.add(prefix.then(rest)));
                } else if (!sure || neverFails) {
                    longer.add(prefix);
                }
            }
            sofar = longer.size() <= MOST_PREFIXES
                    ? longer
                    : sure ? List.of() : sofar.stream().map(Prefix::open).toList();
        }
        return sofar;
    }

    private List<Object> elements(@Nullable Object literal, boolean ignoreCase) {
        if (overBlocks) {
            return List.of(Objects.requireNonNullElse(literal, Optional.empty()));
        }
        boolean bytes = (literal instanceof Series series ? series.content() : literal) instanceof byte[]
                || literal instanceof Number;
        return InputUnits.toUnitString(bytes ? InputKind.BYTES : InputKind.TEXT, literal)
                .codePoints()
                .<Object>mapToObj(c -> ignoreCase && !bytes ? CaseFolding.variants(c) : CodePointSet.of(c))
                .toList();
    }
}
