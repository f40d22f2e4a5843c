package dev.thru.internal.link;

import dev.thru.internal.tree.DepthFirstWalk;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Flag;
import dev.thru.internal.tree.Node.Flagged;
import dev.thru.internal.tree.Node.Fold;
import dev.thru.internal.tree.Node.Grow;
import dev.thru.internal.tree.Node.Lookahead;
import dev.thru.internal.tree.Node.Presence;
import dev.thru.internal.tree.Node.Recover;
import dev.thru.internal.tree.Node.Reference;
import dev.thru.internal.tree.Node.Repeat;
import dev.thru.internal.tree.Node.Search;
import dev.thru.internal.tree.Node.Seed;
import dev.thru.internal.tree.Node.Skipping;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.RuleDefinition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites left-recursive rules to grow a seed: match once without the recursion, then again and again with the last
 * match standing in for it. Later rounds try only what starts with that match, so no action runs twice and nested
 * input is not read twice.
 */
final class LeftRecursionRewriter {
    private static final int MOST_VARIANTS = 50_000;

    private final LeftCallGraph calls;
    private final Map<Variant, RuleDefinition> variants = new HashMap<>();
    private final Map<RuleDefinition, Variant> unbuilt = new HashMap<>();
    private final IdentityHashMap<Set<RuleDefinition>, Boolean> anchoredCycles = new IdentityHashMap<>();

    /**
     * A rule as it is entered at one place.
     *
     * @param growing the rules that wait at the same position
     * @param seed the one of them that it must start with, if any
     * @param last whether nothing of substance follows it in the round
     * @param nonGrowing the rule that must not grow where this one ends with it, if any
     */
    private record Variant(
            RuleDefinition rule,
            Set<RuleDefinition> growing,
            @Nullable RuleDefinition seed,
            boolean last,
            @Nullable RuleDefinition nonGrowing) {}

    private LeftRecursionRewriter(LeftCallGraph calls) {
        this.calls = calls;
    }

    /** Returns whether there was anything to rewrite. */
    static boolean rewrite(RuleDefinition start) {
        List<RuleDefinition> all = Linker.reachable(start).postOrder();
        LeftCallGraph calls = new LeftCallGraph(all);
        Set<RuleDefinition> heads = new DepthFirstWalk<>(all, calls::of).cycleHeads();
        for (RuleDefinition definition : all) {
            if (heads.contains(definition) && (definition.properties & RuleProperties.TERMINATES) == 0) {
                throw definition.place.error("it starts with itself and has no alternative that ends the recursion");
            }
        }
        if (heads.isEmpty()) {
            return false;
        }
        LeftRecursionRewriter pass = new LeftRecursionRewriter(calls);
        // Walking builds each rule as it is reached, so the variants that nothing enters are never made.
        new DepthFirstWalk<>(List.of(start), definition -> Nodes.references(pass.build(definition)));
        return true;
    }

    private Node build(RuleDefinition definition) {
        Variant variant = unbuilt.getOrDefault(definition, new Variant(definition, Set.of(), null, false, null));
        RuleDefinition rule = variant.rule();
        RuleDefinition nonGrowing = variant.nonGrowing();
        Node body = calls.bodyOf(rule);
        if (nonGrowing != null && nonGrowing != rule) {
            definition.body = withoutGrowth(body, nonGrowing);
        } else if (!isAlias(body) && calls.reaches(body, Set.of(rule), variant.growing())) {
            Set<RuleDefinition> growing = new HashSet<>(variant.growing());
            growing.add(rule);
            Node step = nonGrowing == null ? rewrite(body, growing, rule, true) : Node.FAIL;
            definition.body =
                    new Grow(rule, rewrite(body, growing, variant.seed(), variant.last()), step, isAnchored(rule));
            if (variant.growing().isEmpty() && body instanceof Flagged marked && marked.flag() == Flag.MEMOISED) {
                definition.body = new Flagged(definition.body, Flag.MEMOISED);
            }
        } else if (!variant.growing().isEmpty()) {
            definition.body = rewrite(body, variant.growing(), variant.seed(), variant.last());
        }
        return definition.body;
    }

    /** Another name for a rule leaves the growing to that rule. */
    private static boolean isAlias(Node body) {
        return body instanceof Reference
                || (Nodes.isWrapper(body) && isAlias(body.children().get(0)));
    }

    private boolean isAnchored(RuleDefinition rule) {
        return anchoredCycles.computeIfAbsent(calls.cycleOf(rule), calls::isAnchored);
    }

    /** Rewrites what {@code node} starts with. Given a {@code seed}, drops the ways that do not start with it. */
    private Node rewrite(Node node, Set<RuleDefinition> growing, @Nullable RuleDefinition seed, boolean last) {
        if (!calls.reaches(node, growing, Set.of())) {
            return node;
        } else if (node instanceof Reference ref) {
            return growing.contains(ref.definition())
                    ? seedFor(ref, seed)
                    : refer(new Variant(ref.definition(), growing, seed, last && seed != null, null));
        } else if (node instanceof Flagged marked && marked.flag() == Flag.MEMOISED) {
            // What depends on the seed changes from round to round.
            return rewrite(marked.body(), growing, seed, last);
        } else if (node instanceof Choice choice) {
            List<Node> alternatives = new ArrayList<>();
            for (Node alternative : choice.alternatives()) {
                if (seed == null || calls.reaches(alternative, Set.of(seed), growing)) {
                    alternatives.add(rewrite(alternative, growing, seed, last));
                }
            }
            return new Choice(alternatives);
        } else if (seed != null && node instanceof Repeat repeat && repeat.max() == 1) {
            return Nodes.repeat(rewrite(repeat.body(), growing, seed, last), 1, 1);
        }
        List<Node> children = new ArrayList<>(node.children());
        int leading = LeftCallGraph.leadingChildren(node);
        int seedPath = seed == null ? -1 : onlyPathToSeed(node, seed, growing);
        int ending = seed != null && last && seedPath >= 0 ? ending(node, seed) : -1;
        if (seed != null && ending >= leading) {
            children.set(ending, withoutGrowth(children.get(ending), seed));
        }
        for (int i = 0; i < leading; i++) {
            children.set(i, rewrite(children.get(i), growing, i == seedPath ? seed : null, i == ending));
        }
        return node.withChildren(children);
    }

    private Seed seedFor(Reference call, @Nullable RuleDefinition seed) {
        RuleDefinition head = call.definition();
        return isAnchored(head)
                ? new Seed(head, Node.FAIL, seed == head ? Presence.PRESENT : Presence.ABSENT)
                : new Seed(head, call, Presence.UNKNOWN);
    }

    /** Returns the one child through which {@code node} must get to the seed, or -1. */
    private int onlyPathToSeed(Node node, RuleDefinition seed, Set<RuleDefinition> growing) {
        List<Node> children = node.children();
        int[] seedPaths = IntStream.range(0, LeftCallGraph.leadingChildren(node))
                .filter(i -> calls.reaches(children.get(i), Set.of(seed), growing))
                .toArray();
        boolean repeats = node instanceof Repeat || node instanceof Search || node instanceof Lookahead;
        return seedPaths.length != 1 || repeats || (node instanceof Fold && seedPaths[0] > 0) ? -1 : seedPaths[0];
    }

    /**
     * Returns the child that a node ends with, or -1. What is optional and holds no further operand, such as blanks or an
     * action, does not count.
     */
    private int ending(Node node, RuleDefinition head) {
        if (node instanceof Skipping || node instanceof Recover || (node instanceof Repeat r && r.max() == 1)) {
            return 0;
        } else if (!(node instanceof Node.InOrder)) {
            return -1;
        }
        List<Node> children = node.children();
        int last = children.size() - 1;
        while (last > 0
                && RuleProperties.may(children.get(last), RuleProperties.NULLABLE)
                && !uses(children.get(last), head)) {
            last--;
        }
        return last;
    }

    private boolean uses(Node node, RuleDefinition rule) {
        return !(node instanceof Lookahead)
                && new DepthFirstWalk<>(Nodes.references(node), used -> Nodes.references(calls.bodyOf(used)))
                        .postOrder()
                        .contains(rule);
    }

    /** In {@code e: [e "-" e | n]} the last {@code e} must not grow, or the rule would associate to the right. */
    private Node withoutGrowth(Node node, RuleDefinition head) {
        if (!endsWith(node, head, false, new HashSet<>())) {
            return node;
        } else if (node instanceof Reference ref) {
            return refer(new Variant(ref.definition(), Set.of(), null, false, head));
        }
        List<Node> children = new ArrayList<>(node.children());
        int ending = ending(node, head);
        for (int i = 0; i < children.size(); i++) {
            if (node instanceof Choice
                    ? endsWith(children.get(i), head, children.size() > 1, new HashSet<>())
                    : i == ending) {
                children.set(i, withoutGrowth(children.get(i), head));
            }
        }
        return node.withChildren(children);
    }

    /**
     * Whether a node ends with {@code head}, and if {@code alone}, has nothing before it. One form among others, such as
     * {@code "let" x "in" e}, is an operand in its own right, whose last part takes all that it can.
     */
    private boolean endsWith(Node node, RuleDefinition head, boolean alone, Set<RuleDefinition> entered) {
        if (node instanceof Reference ref) {
            RuleDefinition rule = ref.definition();
            // A left-recursive rule of another cycle decides for itself how far it goes.
            boolean own = calls.cycleOf(rule).isEmpty() || calls.cycleOf(rule).contains(head);
            return rule == head || (own && entered.add(rule) && endsWith(calls.bodyOf(rule), head, alone, entered));
        } else if (node instanceof Choice choice) {
            boolean oneOfMany = alone || choice.alternatives().size() > 1;
            return choice.alternatives().stream().anyMatch(form -> endsWith(form, head, oneOfMany, entered));
        }
        int ending = ending(node, head);
        return ending >= 0
                && (!alone || ending < LeftCallGraph.leadingChildren(node))
                && endsWith(node.children().get(ending), head, alone, entered);
    }

    private Node refer(Variant variant) {
        RuleDefinition definition = variants.get(variant);
        if (definition == null) {
            if (variants.size() == MOST_VARIANTS) {
                throw variant.rule().place.error("too many rules start with one another");
            }
            definition = new RuleDefinition(variant.rule().place);
            definition.properties = variant.rule().properties;
            definition.usesOuterSeed =
                    !variant.growing().isEmpty() && (variant.seed() != null || !isAnchored(variant.rule()));
            variants.put(variant, definition);
            unbuilt.put(definition, variant);
        }
        return new Reference(definition);
    }
}
