package dev.thru.internal.optimise;

import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.WordLookahead;
import dev.thru.internal.plan.AlternativeSelector;
import dev.thru.internal.plan.DispatchTable;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.FirstSetAnalysis;
import dev.thru.internal.plan.KeywordTrie;
import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Fold;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Grow;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Rounds;
import dev.thru.internal.plan.Step.Select;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.Switch;
import dev.thru.internal.plan.StepProperties;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns choices into switches on the next input, and splits any step that has too many children. */
final class DispatchPlanner {
    private static final int MOST_TRIED_IN_TURN = 3;

    private final List<Procedure> procedures;
    private final LeadingLiterals leadingWords = new LeadingLiterals();
    private @Nullable SecondTokenAnalysis followers;

    private DispatchPlanner(List<Procedure> procedures) {
        this.procedures = procedures;
    }

    static void apply(List<Procedure> procedures) {
        DispatchPlanner pass = new DispatchPlanner(procedures);
        for (Procedure procedure : procedures) {
            procedure.body =
                    pass.apply(procedure.body, procedure.kind() == InputKind.BLOCK || procedure.mode.entered());
        }
    }

    /** A {@code nested} step may run in a block or inside one. */
    private Step apply(Step original, boolean nested) {
        Step narrow = narrowed(original);
        List<Step> children = new ArrayList<>();
        for (Step child : narrow.children()) {
            children.add(apply(child, nested));
        }
        Step step = narrow.withChildren(children);
        if (step instanceof Choice choice) {
            return select(choice, nested);
        } else if (step instanceof Repeat loop) {
            return guarded(loop);
        } else if (step instanceof Fold fold) {
            return new Fold(fold.first(), guarded(fold.loop()), fold.function());
        } else if (step instanceof Rounds rounds) {
            return new Rounds(rounds.rounds(), rounds.levels(), AlternativeSelector.byUnit(rounds.rounds()));
        } else if (step instanceof Grow grow) {
            List<Step> rounds = grow.rounds().body.children().subList(0, grow.height());
            return new Grow(grow.first(), FirstSetAnalysis.ofEither(rounds), grow.rounds(), grow.height());
        } else if (step instanceof Gap gap && gap.body() instanceof Call) {
            // A gap may always be empty, and then does nothing.
            return new Gap(gap.body(), FirstSetAnalysis.of(gap.body()).withNullable(false), gap.endsToken());
        }
        return step;
    }

    /** Most loops end on their first unit, which is cheaper to look at here than after a call. */
    private Repeat guarded(Repeat loop) {
        Step start = loop.body();
        while (start instanceof Step.InOrder && !start.children().isEmpty()) {
            start = start.children().get(0);
        }
        return start instanceof Call ? loop.withBody(select(new Choice(List.of(loop.body())), true)) : loop;
    }

    private Step select(Choice choice, boolean nested) {
        List<Step> alternatives = choice.alternatives();
        List<BitSet> candidates = new ArrayList<>();
        BitSet seen = new BitSet();
        boolean useful = false;
        boolean edits = false;
        int overlaps = 0;
        int callsAtWords = 0;
        for (int i = 0; i < alternatives.size(); i++) {
            FirstSet first = FirstSetAnalysis.of(alternatives.get(i));
            boolean last = i == alternatives.size() - 1;
            int properties = StepProperties.of(alternatives.get(i));
            candidates.add(first.candidates());
            useful |= first.candidates().cardinality() < FirstSet.CASES;
            edits |= !last && (properties & StepProperties.EDITS) != 0;
            overlaps += first.units().intersects(seen) ? 1 : 0;
            callsAtWords +=
                    !last && (properties & StepProperties.CALLS) != 0 && SecondTokenAnalysis.startsWords(first.units())
                            ? 1
                            : 0;
            seen.or(first.units());
        }
        if (!useful) {
            return choice;
        }
        long[] byUnit = AlternativeSelector.masks(candidates, FirstSet.CASES);
        KeywordTrie keywords =
                overlaps > MOST_TRIED_IN_TURN ? leadingWords.trieFor(alternatives, keywordsWorthATrie(byUnit)) : null;
        long[] byFollower = !nested && callsAtWords > 0 ? byFollower(alternatives, candidates) : null;
        // After an edit, the rest must look at the input again, which a switch does not.
        return keywords != null || byFollower != null || edits || overlaps > MOST_TRIED_IN_TURN
                ? new Select(alternatives, new AlternativeSelector(byUnit, keywords, byFollower), edits)
                : new Switch(alternatives, new DispatchTable(candidates));
    }

    private static int keywordsWorthATrie(long[] byUnit) {
        for (long steps : byUnit) {
            if (Long.bitCount(steps) > MOST_TRIED_IN_TURN) {
                return MOST_TRIED_IN_TURN + 1;
            }
        }
        return Integer.MAX_VALUE;
    }

    /** Returns null unless what follows a word rules out an alternative that any name would lead into. */
    private long @Nullable [] byFollower(List<Step> alternatives, List<BitSet> candidates) {
        List<BitSet> cases = new ArrayList<>();
        boolean useful = false;
        for (int i = 0; i < alternatives.size(); i++) {
            BitSet units = candidates.get(i);
            boolean takesNames = units.get('a', 'z' + 1).cardinality() == 26
                    || units.get('A', 'Z' + 1).cardinality() == 26;
            boolean hasRival = false;
            for (BitSet later : candidates.subList(i + 1, candidates.size())) {
                hasRival |= later.intersects(units);
            }
            useful |= takesNames
                    && hasRival
                    && followers().of(alternatives.get(i)).cardinality() < FirstSet.WIDE;
        }
        for (int i = 0; useful && i < alternatives.size(); i++) {
            cases.add(followers().of(alternatives.get(i)));
        }
        return useful ? AlternativeSelector.masks(cases, WordLookahead.UNKNOWN + 1) : null;
    }

    private SecondTokenAnalysis followers() {
        if (followers == null) {
            followers = new SecondTokenAnalysis(procedures);
        }
        return followers;
    }

    private static Step narrowed(Step step) {
        List<Step> children = step.children();
        int widest = Optimiser.WIDEST;
        if (children.size() <= widest) {
            return step;
        }
        int result = step instanceof Sequence sequence ? sequence.result() : -1;
        List<Step> groups = new ArrayList<>();
        for (int from = 0; from < children.size(); from += widest) {
            List<Step> group = children.subList(from, Math.min(from + widest, children.size()));
            boolean yields = result >= from && result < from + widest;
            groups.add(step instanceof Choice ? new Choice(group) : new Sequence(group, yields ? result - from : -1));
        }
        return narrowed(
                step instanceof Choice ? new Choice(groups) : new Sequence(groups, Math.floorDiv(result, widest)));
    }
}
