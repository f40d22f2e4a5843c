package dev.thru.internal.link;

import dev.thru.internal.input.InputUnits;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Node.Around;
import dev.thru.internal.tree.Node.Atom;
import dev.thru.internal.tree.Node.BackReference;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Collect;
import dev.thru.internal.tree.Node.Dynamic;
import dev.thru.internal.tree.Node.Effect;
import dev.thru.internal.tree.Node.Flag;
import dev.thru.internal.tree.Node.Flagged;
import dev.thru.internal.tree.Node.Fold;
import dev.thru.internal.tree.Node.Grow;
import dev.thru.internal.tree.Node.Into;
import dev.thru.internal.tree.Node.Literal;
import dev.thru.internal.tree.Node.Lookahead;
import dev.thru.internal.tree.Node.OneOf;
import dev.thru.internal.tree.Node.Presence;
import dev.thru.internal.tree.Node.Recover;
import dev.thru.internal.tree.Node.Reference;
import dev.thru.internal.tree.Node.Repeat;
import dev.thru.internal.tree.Node.Search;
import dev.thru.internal.tree.Node.Seed;
import dev.thru.internal.tree.Node.Skipping;
import dev.thru.internal.tree.Node.Test;
import dev.thru.internal.tree.Node.WithSpan;
import dev.thru.internal.tree.Nodes;
import dev.thru.internal.tree.RuleDefinition;
import dev.thru.internal.tree.RuleLocation;
import dev.thru.value.Series;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Static analysis of linked rules: a bit set of what each may do. In doubt, a bit is set. */
public final class RuleProperties {
    /** It may match without advancing. */
    public static final int NULLABLE = 1;

    public static final int HAS_EFFECT = 1 << 1;

    /** It may move backwards, or move the input under the position. */
    public static final int MOVES = 1 << 2;

    public static final int EDITS = 1 << 3;

    /** It may stop a loop around it. */
    public static final int BREAKS = 1 << 4;

    /** It may fail for good. */
    public static final int CUTS = 1 << 5;

    /** It may keep without a collect of its own. */
    public static final int KEEPS = 1 << 6;

    public static final int RECOVERS = 1 << 7;

    /** It has a way to end that needs no further recursion. */
    static final int TERMINATES = 1 << 8;

    // Apart, because a sequence with "not end" and "end" in it can do neither.
    private static final int NULLABLE_AT_END = 1 << 9;
    private static final int NULLABLE_MIDWAY = 1 << 10;

    /** It may ask where its last token ended. */
    public static final int NEEDS_TOKEN_END = 1 << 11;

    /** It starts with the seed of an anchored left recursion around it. */
    public static final int STARTS_WITH_SEED = 1 << 12;

    /** It may report an error or a warning, and go on. */
    public static final int REPORTS = 1 << 14;

    /** As {@link #EDITS}, but not counting rules that are chosen while parsing. */
    public static final int HAS_EDIT = 1 << 13;

    /** As {@link #NULLABLE}, but going only by what is known, and not counting a match that edits, moves or breaks. */
    public static final int SURELY_NULLABLE = NULLABLE_AT_END | NULLABLE_MIDWAY;

    private static final int MATCHES_EMPTY = NULLABLE | SURELY_NULLABLE;
    private static final int OF_ALL_PARTS = MATCHES_EMPTY | TERMINATES;
    private static final int OF_UNKNOWN_RULE = HAS_EFFECT | MOVES | EDITS | BREAKS | CUTS | RECOVERS;

    private RuleProperties() {}

    static void analyse(List<RuleDefinition> definitions) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (RuleDefinition definition : definitions) {
                int properties = definition.properties | of(definition.body);
                changed |= properties != definition.properties;
                definition.properties = properties;
            }
        }
    }

    public static boolean may(Node node, int properties) {
        return (of(node) & properties) != 0;
    }

    /** Adds what the gaps between a rule's tokens may do, given their properties. */
    public static int withGaps(int properties, int ofGap) {
        return properties | (ofGap & ~OF_ALL_PARTS);
    }

    public static int of(Node node) {
        if (node instanceof Reference n) return n.definition().properties;
        if (node instanceof Literal n) return TERMINATES | (isEmpty(n.value()) ? MATCHES_EMPTY : 0);
        if (node instanceof Atom n)
            return TERMINATES | (n == Atom.SKIP ? 0 : n == Atom.END ? NULLABLE | NULLABLE_AT_END : NULLABLE | BREAKS);
        if (node instanceof Choice n) return n.alternatives().isEmpty() ? TERMINATES : ofEither(n.alternatives());
        if (node instanceof Recover n)
            return of(n.body()) | (of(n.resume()) & ~MATCHES_EMPTY) | RECOVERS | (n.automatic() ? NULLABLE : 0);
        if (node instanceof Grow n) return of(n.base()) | (of(n.step()) & ~(OF_ALL_PARTS | STARTS_WITH_SEED));
        if (node instanceof Seed n && n.presence() != Presence.UNKNOWN)
            return (n.head().properties & OF_ALL_PARTS) | (n.presence() == Presence.PRESENT ? STARTS_WITH_SEED : 0);
        if (node instanceof BackReference) return TERMINATES | NULLABLE | HAS_EFFECT;
        if (node instanceof Fold n) return ofAll(List.of(n.first(), n.loop()));
        if (node instanceof Skipping n)
            return withGaps(of(n.body()), of(n.gap())) | (n.between() ? NEEDS_TOKEN_END : 0);
        if (node instanceof OneOf || node instanceof Test) return TERMINATES;
        int inner = ofAll(node.children());
        if (node instanceof Repeat n) {
            return (inner & ~BREAKS)
                    | (n.bounds() != null ? NULLABLE | TERMINATES | HAS_EFFECT : n.min() == 0 ? OF_ALL_PARTS : 0);
        }
        if (node instanceof Search n) return (inner & ~CUTS) | (n.thru() ? 0 : MATCHES_EMPTY);
        if (node instanceof Lookahead n && n.negated() && Nodes.withoutSourceInfo(n.body()) == Atom.END)
            return TERMINATES | NULLABLE | NULLABLE_MIDWAY;
        if (node instanceof Lookahead n && n.body() instanceof Flagged m && m.flag() == Flag.REJECTED)
            return inner | OF_ALL_PARTS;
        if (node instanceof Lookahead n) return (inner & ~CUTS) | MATCHES_EMPTY | (n.negated() ? TERMINATES : 0);
        if (node instanceof Into) return inner & ~MATCHES_EMPTY;
        if (node instanceof Effect n)
            return (n.kind().decides() ? inner & ~SURELY_NULLABLE : inner) | HAS_EFFECT | of(n.kind());
        if (node instanceof Collect) return (inner & ~KEEPS) | HAS_EFFECT;
        if (node instanceof WithSpan || (node instanceof Flagged n && n.flag() == Flag.TIGHT))
            return inner | NEEDS_TOKEN_END;
        if (node instanceof Node.Sized) return inner & ~SURELY_NULLABLE;
        if (node instanceof Around) return inner | HAS_EFFECT;
        if (node instanceof Dynamic) return (inner & ~SURELY_NULLABLE) | OF_UNKNOWN_RULE;
        if (node instanceof Flagged n && n.flag() == Flag.CUT) return inner | CUTS;
        if (node instanceof Node.InOrder || node instanceof Seed) return inner;
        throw Nodes.unhandled(node);
    }

    private static int of(EffectKind kind) {
        if (kind == EffectKind.VALIDATION) return REPORTS;
        return kind == EffectKind.KEEP
                ? KEEPS
                : kind == EffectKind.SEEK ? MOVES : kind == EffectKind.EDIT ? MOVES | EDITS | HAS_EDIT : 0;
    }

    private static int ofEither(List<Node> alternatives) {
        int properties = 0;
        for (Node alternative : alternatives) {
            properties |= of(alternative);
        }
        return properties;
    }

    private static int ofAll(List<Node> parts) {
        int shared = OF_ALL_PARTS;
        int properties = 0;
        for (Node part : parts) {
            int ofPart = of(part);
            shared &= ofPart;
            properties |= ofPart & ~OF_ALL_PARTS;
        }
        return properties | shared;
    }

    private static boolean isEmpty(@Nullable Object literal) {
        return InputUnits.length(literal instanceof Series series ? series.content() : literal) == 0;
    }

    /** Refuses a grammar in which a keep can be reached outside every collect. */
    public static void checkKeeps(RuleDefinition start) {
        if ((start.properties & KEEPS) == 0) {
            return;
        }
        Deque<Map.Entry<Node, RuleLocation>> pending = new ArrayDeque<>(List.of(Map.entry(start.body, start.place)));
        Set<RuleDefinition> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Node node = pending.element().getKey();
            RuleLocation place = pending.remove().getValue().inside(node);
            if (node instanceof Effect effect && effect.kind() == EffectKind.KEEP) {
                throw place.error("keep is outside collect");
            } else if (node instanceof Reference ref && seen.add(ref.definition())) {
                pending.add(Map.entry(ref.definition().body, place));
            }
            for (Node child : node.children()) {
                if (may(child, KEEPS)) {
                    pending.add(Map.entry(child, place));
                }
            }
        }
    }
}
