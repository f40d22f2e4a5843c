package dev.thru.internal.tree;

import dev.thru.internal.input.Splices;
import dev.thru.internal.tree.Node.Around;
import dev.thru.internal.tree.Node.BackReference;
import dev.thru.internal.tree.Node.Choice;
import dev.thru.internal.tree.Node.Collect;
import dev.thru.internal.tree.Node.Dynamic;
import dev.thru.internal.tree.Node.Effect;
import dev.thru.internal.tree.Node.Fold;
import dev.thru.internal.tree.Node.Grow;
import dev.thru.internal.tree.Node.Into;
import dev.thru.internal.tree.Node.Keyword;
import dev.thru.internal.tree.Node.Literal;
import dev.thru.internal.tree.Node.Look;
import dev.thru.internal.tree.Node.Marked;
import dev.thru.internal.tree.Node.OneOf;
import dev.thru.internal.tree.Node.Presence;
import dev.thru.internal.tree.Node.Recover;
import dev.thru.internal.tree.Node.Ref;
import dev.thru.internal.tree.Node.Repeat;
import dev.thru.internal.tree.Node.Search;
import dev.thru.internal.tree.Node.Seed;
import dev.thru.internal.tree.Node.Skipping;
import dev.thru.internal.tree.Node.Spanned;
import dev.thru.internal.tree.Node.Test;
import dev.thru.internal.tree.Node.Trait;
import dev.thru.value.Series;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a linked rule may do, as bits. Each errs on the side of "may". */
public final class Facts {
    /** It may match without advancing. */
    public static final int EMPTY = 1;

    public static final int EFFECT = 1 << 1;

    /** It may move backwards, or move the input under the position. */
    public static final int MOVES = 1 << 2;

    public static final int EDITS = 1 << 3;

    /** It may stop a loop around it. */
    public static final int STOPS = 1 << 4;

    /** It may fail for good. */
    public static final int CUTS = 1 << 5;

    /** It may keep without a collect of its own. */
    public static final int KEEPS = 1 << 6;

    public static final int RECOVERS = 1 << 7;

    /** It has a way to end that needs no further recursion. */
    static final int ENDS = 1 << 8;

    // Apart, because a sequence with "not end" and "end" in it can do neither.
    private static final int IDLES_AT_END = 1 << 9;
    private static final int IDLES_MIDWAY = 1 << 10;

    /** It may ask where its last token ended. */
    public static final int TRIMS = 1 << 11;

    /** It starts with the seed of an anchored left recursion around it. */
    public static final int SEEDED = 1 << 12;

    /** As {@link #EDITS}, but not counting rules that are chosen while parsing. */
    public static final int HAS_EDIT = 1 << 13;

    /** As {@link #EMPTY}, but going only by what is known, and not counting a match that edits, moves or breaks. */
    public static final int IDLES = IDLES_AT_END | IDLES_MIDWAY;

    private static final int NOTHING = EMPTY | IDLES;
    private static final int OF_ALL_PARTS = NOTHING | ENDS;
    private static final int OF_UNKNOWN_RULE = EFFECT | MOVES | EDITS | STOPS | CUTS | RECOVERS;

    private Facts() {}

    static void analyse(List<Definition> definitions) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Definition definition : definitions) {
                int facts = definition.facts | of(definition.body);
                changed |= facts != definition.facts;
                definition.facts = facts;
            }
        }
    }

    public static boolean may(Node node, int facts) {
        return (of(node) & facts) != 0;
    }

    /** Adds what the gaps between a rule's tokens may do, given their facts. */
    public static int withGaps(int facts, int ofGap) {
        return facts | (ofGap & ~OF_ALL_PARTS);
    }

    public static int of(Node node) {
        if (node instanceof Ref n) return n.definition().facts;
        if (node instanceof Literal n) return ENDS | (isEmpty(n.value()) ? NOTHING : 0);
        if (node instanceof Keyword n)
            return ENDS | (n == Keyword.SKIP ? 0 : n == Keyword.END ? EMPTY | IDLES_AT_END : EMPTY | STOPS);
        if (node instanceof Choice n) return n.alternatives().isEmpty() ? ENDS : ofEither(n.alternatives());
        if (node instanceof Recover n) return of(n.body()) | (of(n.resume()) & ~NOTHING) | RECOVERS;
        if (node instanceof Grow n) return of(n.base()) | (of(n.step()) & ~(OF_ALL_PARTS | SEEDED));
        if (node instanceof Seed n && n.presence() != Presence.UNKNOWN)
            return (n.head().facts & OF_ALL_PARTS) | (n.presence() == Presence.PRESENT ? SEEDED : 0);
        if (node instanceof BackReference) return ENDS | EMPTY | EFFECT;
        if (node instanceof Fold n) return ofAll(List.of(n.first(), n.loop()));
        if (node instanceof Skipping n) return withGaps(of(n.body()), of(n.gap()));
        if (node instanceof OneOf || node instanceof Test) return ENDS;
        int inner = ofAll(Nodes.children(node));
        if (node instanceof Repeat n) {
            return (inner & ~STOPS) | (n.counter() != null ? EMPTY | ENDS | EFFECT : n.min() == 0 ? OF_ALL_PARTS : 0);
        }
        if (node instanceof Search n) return (inner & ~CUTS) | (n.thru() ? 0 : NOTHING);
        if (node instanceof Look n && n.negated() && Nodes.bare(n.body()) == Keyword.END)
            return ENDS | EMPTY | IDLES_MIDWAY;
        if (node instanceof Look n && n.body() instanceof Marked m && m.trait() == Trait.REJECTED)
            return inner | OF_ALL_PARTS;
        if (node instanceof Look n) return (inner & ~CUTS) | NOTHING | (n.negated() ? ENDS : 0);
        if (node instanceof Into) return inner & ~NOTHING;
        if (node instanceof Effect n) return (n.role().journaled() ? inner & ~IDLES : inner) | EFFECT | of(n.role());
        if (node instanceof Collect) return (inner & ~KEEPS) | EFFECT;
        if (node instanceof Spanned || (node instanceof Marked n && n.trait() == Trait.TIGHT)) return inner | TRIMS;
        if (node instanceof Around) return inner | EFFECT;
        if (node instanceof Dynamic) return (inner & ~IDLES) | OF_UNKNOWN_RULE;
        if (node instanceof Marked n && n.trait() == Trait.CUT) return inner | CUTS;
        return inner;
    }

    private static int of(Role role) {
        return role == Role.KEEP ? KEEPS : role == Role.SEEK ? MOVES : role == Role.EDIT ? MOVES | EDITS | HAS_EDIT : 0;
    }

    private static int ofEither(List<Node> alternatives) {
        int facts = 0;
        for (Node alternative : alternatives) {
            facts |= of(alternative);
        }
        return facts;
    }

    private static int ofAll(List<Node> parts) {
        int shared = OF_ALL_PARTS;
        int facts = 0;
        for (Node part : parts) {
            int ofPart = of(part);
            shared &= ofPart;
            facts |= ofPart & ~OF_ALL_PARTS;
        }
        return facts | shared;
    }

    private static boolean isEmpty(@Nullable Object literal) {
        return Splices.length(literal instanceof Series series ? series.content() : literal) == 0;
    }

    /** Refuses a grammar in which a keep can be reached outside every collect. */
    public static void checkKeeps(Definition start) {
        if ((start.facts & KEEPS) == 0) {
            return;
        }
        Deque<Map.Entry<Node, Place>> pending = new ArrayDeque<>(List.of(Map.entry(start.body, start.place)));
        Set<Definition> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Node node = pending.element().getKey();
            Place place = pending.remove().getValue().inside(node);
            if (node instanceof Effect effect && effect.role() == Role.KEEP) {
                throw place.mistake("keep is outside collect");
            } else if (node instanceof Ref ref && seen.add(ref.definition())) {
                pending.add(Map.entry(ref.definition().body, place));
            }
            for (Node child : Nodes.children(node)) {
                if (may(child, KEEPS)) {
                    pending.add(Map.entry(child, place));
                }
            }
        }
    }
}
