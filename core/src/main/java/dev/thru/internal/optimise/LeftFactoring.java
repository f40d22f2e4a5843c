package dev.thru.internal.optimise;

import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.FirstSetAnalysis;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Apply;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Compute;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Literal;
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.SetRun;
import dev.thru.internal.plan.StepProperties;
import dev.thru.internal.plan.Steps;
import dev.thru.internal.tree.ValueExtractor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Left factoring: a prefix that several alternatives share is matched once. */
final class LeftFactoring {
    private static final int DEEPEST = 16;

    /** An alternative as a head that only reads, and the rest. */
    private record Split(Step head, Step tail) {}

    private static final class Group {
        final List<Step> members = new ArrayList<>();
        final List<Step> tails = new ArrayList<>();
        final BitSet candidates;
        final @Nullable Step head;

        Group(@Nullable Step head, BitSet candidates) {
            this.head = head;
            this.candidates = (BitSet) candidates.clone();
        }
    }

    private LeftFactoring() {}

    static Step factor(Step choice) {
        return factor(choice, 0);
    }

    private static Step factor(Step step, int depth) {
        if (!(step instanceof Choice choice) || depth == DEEPEST) {
            return step;
        }
        List<Group> groups = new ArrayList<>();
        for (Step alternative : choice.alternatives()) {
            boolean edits = StepProperties.may(alternative, StepProperties.EDITS);
            Split split = edits ? null : split(alternative);
            BitSet candidates = (edits ? FirstSet.UNKNOWN : FirstSetAnalysis.of(alternative)).candidates();
            Group group = split == null ? null : joinable(groups, split.head(), candidates);
            if (group == null) {
                group = new Group(split == null ? null : split.head(), candidates);
                groups.add(group);
            }
            group.candidates.or(candidates);
            group.members.add(alternative);
            group.tails.add(split == null ? alternative : split.tail());
        }
        List<Step> factored = new ArrayList<>();
        for (Group group : groups) {
            factored.add(
                    group.head == null || group.members.size() == 1
                            ? group.members.get(0)
                            : Simplifier.sequence(
                                    List.of(group.head, factor(Simplifier.choice(group.tails), depth + 1)), 1));
        }
        return Simplifier.choice(factored);
    }

    /** An alternative may move up past those that can never match where it does. */
    private static @Nullable Group joinable(List<Group> groups, Step head, BitSet candidates) {
        for (int i = groups.size() - 1; i >= 0; i--) {
            Group group = groups.get(i);
            if (group.head != null && Steps.same(group.head, head)) {
                return group;
            } else if (group.candidates.intersects(candidates) && !disjoint(group.head, head)) {
                return null;
            }
        }
        return null;
    }

    /** Letters in any case overlap as candidates, where all wide characters are one case. */
    private static boolean disjoint(@Nullable Step a, Step b) {
        return a instanceof OneOf x
                && b instanceof OneOf y
                && x.set().minus(y.set()).equals(x.set());
    }

    private static @Nullable Split split(Step step) {
        if (step instanceof Literal s) {
            int length = Character.charCount(s.units().codePointAt(0));
            String rest = s.units().substring(length);
            return new Split(
                    new Literal(s.units().substring(0, length)), rest.isEmpty() ? Step.NONE : new Literal(rest));
        } else if (step instanceof OneOf
                || step instanceof SetRun
                || (step instanceof Gap && !StepProperties.may(step, StepProperties.OBSERVABLE))) {
            return new Split(step, Step.NONE);
        }
        // A step that reads where it started cannot lose its head.
        boolean divisible = step instanceof Sequence
                || step instanceof Apply
                || (step instanceof Compute compute && compute.extractor() instanceof ValueExtractor.Constant);
        List<Step> parts = new ArrayList<>(step.children());
        Split first = divisible && !parts.isEmpty() ? split(parts.get(0)) : null;
        if (first == null) {
            return null;
        }
        parts.set(0, first.tail());
        return new Split(first.head(), Simplifier.simplify(step.withChildren(parts)));
    }
}
