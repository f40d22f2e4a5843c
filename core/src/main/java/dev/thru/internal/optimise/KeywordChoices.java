package dev.thru.internal.optimise;

import dev.thru.internal.input.CaseFolding;
import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.FirstSetAnalysis;
import dev.thru.internal.plan.KeywordTrie;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.KeywordSet;
import dev.thru.internal.plan.Step.Literal;
import dev.thru.internal.plan.Step.Lookahead;
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.StepProperties;
import dev.thru.internal.plan.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Gives choices that are only lists of words a {@link KeywordTrie}. */
final class KeywordChoices {
    /** Fewer words are told apart more quickly by code. */
    private static final int FEWEST_WORDS = 8;

    /** An alternative that is only a word, perhaps with what may not follow it and a gap. */
    private record Word(String text, boolean exact, boolean anyCase, Step boundary, Step gap, Step withoutGap) {}

    private KeywordChoices() {}

    /** Makes one step of each long run of alternatives that are only words. */
    static Step withWordLists(Choice choice) {
        List<Step> alternatives = choice.alternatives();
        if (alternatives.size() < FEWEST_WORDS) {
            return choice;
        }
        List<Step> shorter = new ArrayList<>();
        for (int from = 0; from < alternatives.size(); ) {
            List<Word> run = runAt(alternatives, from);
            shorter.add(run.size() < FEWEST_WORDS ? alternatives.get(from) : wordList(run));
            from += run.size() < FEWEST_WORDS ? 1 : run.size();
        }
        return shorter.size() == 1 ? shorter.get(0) : new Choice(shorter);
    }

    private static List<Word> runAt(List<Step> alternatives, int from) {
        List<Word> run = new ArrayList<>();
        boolean exact = true;
        boolean anyCase = true;
        for (Step alternative : alternatives.subList(from, alternatives.size())) {
            Word word = wordOf(alternative);
            if (word == null) {
                break;
            }
            exact &= word.exact();
            anyCase &= word.anyCase();
            Word first = run.isEmpty() ? word : run.get(0);
            if (!(exact || anyCase)
                    || !Steps.same(first.boundary(), word.boundary())
                    || !Steps.same(first.gap(), word.gap())) {
                break;
            }
            run.add(word);
        }
        return run;
    }

    private static Step wordList(List<Word> run) {
        List<List<String>> texts = new ArrayList<>();
        List<Step> slow = new ArrayList<>();
        boolean exact = true;
        for (Word word : run) {
            texts.add(List.of(word.text()));
            slow.add(word.withoutGap());
            exact &= word.exact();
        }
        Step boundary = run.get(0).boundary();
        CodePointSet sure = FirstSetAnalysis.single(boundary);
        CodePointSet doubtful = Steps.asSet(boundary) != null
                ? CodePointSet.NONE
                : FirstSetAnalysis.of(boundary).cannotStartWith().union(sure).complement();
        KeywordTrie trie = new KeywordTrie(texts, !exact, sure, doubtful, FirstSetAnalysis.ofEither(slow));
        return Simplifier.sequence(
                List.of(new KeywordSet(trie, new Choice(slow)), run.get(0).gap()), -1);
    }

    private static @Nullable Word wordOf(Step alternative) {
        List<Step> parts = alternative instanceof Sequence sequence ? sequence.parts() : List.of(alternative);
        int end = parts.size();
        Step gap = end > 0 && parts.get(end - 1) instanceof Gap ? parts.get(--end) : Step.NONE;
        Step withoutGap = new Sequence(parts.subList(0, end), -1);
        Step boundary =
                end > 0 && parts.get(end - 1) instanceof Lookahead look && isBoundary(look) ? look.body() : null;
        StringBuilder text = new StringBuilder();
        boolean exact = true;
        boolean anyCase = true;
        for (Step part : parts.subList(0, boundary == null ? end : end - 1)) {
            String letters = lettersOf(part);
            if (letters == null) {
                return null;
            }
            text.append(letters);
            exact &= part instanceof Literal;
            anyCase &=
                    part instanceof OneOf || letters.toUpperCase(Locale.ROOT).equals(letters.toLowerCase(Locale.ROOT));
        }
        return text.isEmpty()
                ? null
                : new Word(text.toString(), exact, anyCase, boundary == null ? Step.FAIL : boundary, gap, withoutGap);
    }

    private static boolean isBoundary(Lookahead look) {
        return look.negated()
                && !StepProperties.may(look, StepProperties.OBSERVABLE)
                && Steps.callees(look).isEmpty()
                && !FirstSetAnalysis.of(look.body()).admits(FirstSet.END);
    }

    /** Returns the ASCII text that a step matches, exactly or as one letter in any case, or null. */
    static @Nullable String lettersOf(Step step) {
        if (step instanceof Literal units) {
            for (char c : units.units().toCharArray()) {
                if (c >= KeywordTrie.ASCII) {
                    return null;
                }
            }
            return units.units();
        }
        int c = step instanceof OneOf oneOf ? oneOf.set().latin().nextSetBit(0) : -1;
        return c >= 'A' && c <= 'Z' && ((OneOf) step).set().equals(CaseFolding.variants(c))
                ? Character.toString(c)
                : null;
    }
}
