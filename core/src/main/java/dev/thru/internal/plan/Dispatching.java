package dev.thru.internal.plan;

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
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Lets the input decide which steps are tried, and keeps every step narrow. */
final class Dispatching {
    private static final int MOST_TRIED_IN_TURN = 3;

    private Dispatching() {}

    static Step apply(Step original) {
        Step step = Steps.map(narrowed(original), Dispatching::apply);
        if (step instanceof Choice choice) {
            return select(choice);
        } else if (step instanceof Repeat loop) {
            return guarded(loop);
        } else if (step instanceof Fold fold) {
            return new Fold(fold.first(), guarded(fold.loop()), fold.function());
        } else if (step instanceof Rounds rounds) {
            return new Rounds(rounds.rounds(), rounds.levels(), Selector.ByUnit.of(rounds.rounds()));
        } else if (step instanceof Grow grow) {
            List<Step> rounds = Steps.children(grow.rounds().body).subList(0, grow.height());
            return new Grow(grow.first(), FirstSets.ofEither(rounds), grow.rounds(), grow.height());
        } else if (step instanceof Gap gap && gap.body() instanceof Call) {
            // A gap may always be empty, and then does nothing.
            return new Gap(gap.body(), FirstSets.of(gap.body()).orEmpty(false), gap.endsToken());
        }
        return step;
    }

    /** Most loops end on their first unit, which is cheaper to look at here than after a call. */
    private static Repeat guarded(Repeat loop) {
        Step start = loop.body();
        while (Steps.matchesChildrenInOrder(start) && !Steps.children(start).isEmpty()) {
            start = Steps.children(start).get(0);
        }
        return start instanceof Call ? Steps.withBody(loop, select(new Choice(List.of(loop.body())))) : loop;
    }

    private static Step select(Choice choice) {
        List<Step> alternatives = choice.alternatives();
        List<BitSet> candidates = new ArrayList<>();
        boolean useful = false;
        boolean edits = false;
        boolean crowded = false;
        for (int i = 0; i < alternatives.size(); i++) {
            BitSet cases = FirstSets.of(alternatives.get(i)).candidates();
            useful |= cases.cardinality() < First.CASES;
            edits |= i > 0 && Traits.may(alternatives.get(i - 1), Traits.EDITS);
            crowded |= Collections.frequency(candidates, cases) >= MOST_TRIED_IN_TURN;
            candidates.add(cases);
        }
        KeywordTrie words = crowded && useful ? KeywordChoices.selectorFor(alternatives) : null;
        if (words != null) {
            return new Select(alternatives, words);
        } else if (useful && edits) {
            // After an edit the rest must look at the input again.
            return new Select(alternatives, Selector.ByUnit.of(alternatives));
        }
        return useful ? switchOn(alternatives, candidates) : choice;
    }

    private static Step switchOn(List<Step> alternatives, List<BitSet> candidates) {
        int count = alternatives.size();
        for (int i = 1; i < count; i++) {
            // After a broad alternative, looking again beats trying all that it overlaps.
            if (overlapsMany(candidates.get(i - 1), candidates.subList(i, count))) {
                return new Choice(List.of(
                        new Switch(alternatives.subList(0, i), new Dispatch(candidates.subList(0, i))),
                        switchOn(alternatives.subList(i, count), candidates.subList(i, count))));
            }
        }
        return new Switch(alternatives, new Dispatch(candidates));
    }

    private static boolean overlapsMany(BitSet cases, List<BitSet> later) {
        int overlaps = 0;
        for (BitSet other : later) {
            overlaps += cases.intersects(other) && !cases.equals(other) ? 1 : 0;
        }
        return overlaps > MOST_TRIED_IN_TURN;
    }

    private static Step narrowed(Step step) {
        List<Step> children = Steps.children(step);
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
