package dev.thru.internal.optimise;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.KeywordTrie;
import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Fold;
import dev.thru.internal.plan.Step.Grow;
import dev.thru.internal.plan.Step.KeywordSet;
import dev.thru.internal.plan.Step.Lookahead;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.StepProperties;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the literals that steps start with, so that a {@link KeywordTrie} can choose among them. */
final class LeadingLiterals {
    private static final int MOST_WORDS = 2_000;
    private static final int LONGEST_WORD = 24;
    private static final int DEEPEST_CALL = 8;

    private final Map<Procedure, Start> known = new HashMap<>();

    /** Wherever a step does anything that can be seen, one of the words stands, or it may be {@code passed}, matching nothing. */
    private record Start(Set<String> words, boolean passed) {
        static final Start ANYTHING = new Start(Set.of(""), false);
        static final Start PASSED = new Start(Set.of(), true);
    }

    /** Returns null unless the words tell many of the steps apart that their first units do not. */
    @Nullable
    KeywordTrie trieFor(List<Step> steps, int fewestKeyed) {
        List<List<String>> words = new ArrayList<>();
        int keyed = 0;
        for (Step step : steps) {
            Start start = of(step, 0);
            List<String> own = start.passed() || start.words().contains("") ? List.of("") : List.copyOf(start.words());
            words.add(own);
            boolean hasWord = false;
            for (String word : own) {
                hasWord |= word.length() > 1;
            }
            keyed += hasWord ? 1 : 0;
        }
        return keyed < fewestKeyed
                ? null
                : new KeywordTrie(words, true, CodePointSet.NONE, CodePointSet.NONE, FirstSet.UNKNOWN);
    }

    private Start of(Step step, int calls) {
        String letters = KeywordChoices.lettersOf(step);
        if (letters != null) {
            return inOrder(List.of(step), calls);
        } else if (step instanceof Call call) {
            Start start = known.get(call.procedure());
            if (start == null) {
                start = calls == DEEPEST_CALL ? Start.ANYTHING : of(call.procedure().body, calls + 1);
                known.put(call.procedure(), start);
            }
            return start;
        } else if (step instanceof KeywordSet words) {
            return of(words.choice(), calls);
        } else if (step instanceof Step.Alternatives || (step instanceof Repeat loop && loop.bounds() == null)) {
            Set<String> words = new HashSet<>();
            boolean passed = step instanceof Repeat loop && loop.min() == 0;
            for (Step child : step.children()) {
                Start start = of(child, calls);
                words.addAll(start.words());
                passed |= start.passed();
            }
            return words.size() > MOST_WORDS || words.contains("") ? Start.ANYTHING : new Start(words, passed);
        } else if (step instanceof Step.InOrder || step instanceof Fold || step instanceof Grow) {
            Start start = inOrder(BoundaryCalls.partsOf(step), calls);
            return start.passed() && StepProperties.isItselfObservable(step) ? Start.ANYTHING : start;
        }
        return step instanceof Lookahead && !StepProperties.may(step, StepProperties.OBSERVABLE)
                ? Start.PASSED
                : Start.ANYTHING;
    }

    private Start inOrder(List<Step> parts, int calls) {
        Set<String> words = new HashSet<>();
        for (int i = 0; i < parts.size(); i++) {
            StringBuilder word = new StringBuilder();
            for (int next = i; next < parts.size() && word.length() < LONGEST_WORD; next++) {
                String letters = KeywordChoices.lettersOf(parts.get(next));
                if (letters == null) {
                    break;
                }
                word.append(letters);
            }
            Start start = word.isEmpty()
                    ? of(parts.get(i), calls)
                    : new Start(Set.of(word.substring(0, Math.min(word.length(), LONGEST_WORD))), false);
            words.addAll(start.words());
            if (!start.passed()) {
                return new Start(words, false);
            }
        }
        return new Start(words, true);
    }
}
