package dev.thru.internal.explain;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.explain.Expected.Grade;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.MessageText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Boils all that failed at a place down to a list that fits on a line, with what is needed first. */
final class ExpectedList {
    private static final int MOST_ITEMS = 12;
    private static final int MOST_CONSIDERED = 1_000;
    private static final int MOST_STARTS = 2;
    private static final int MOST_OPENED = 16;
    private static final int LONGEST_PLAIN_ITEM = 32;
    private static final int SUMMARY_LENGTH = " or more of the expression".length();

    /** So few ways to go on with a finished rule are listed, and not summed up. */
    private static final int FEW = 2;

    /** A missing separator is one of the commonest mistakes, so these are never summed up. */
    private static final List<String> SEPARATORS = List.of("\",\"", "\";\"");

    final List<String> items = new ArrayList<>();

    /** What the last item stands for, and the literals that names stand for. */
    final Set<String> summedUp = new LinkedHashSet<>();

    /** The finished rule that those would continue, or null if they stand for themselves. */
    Expected.@Nullable Extent continued;

    private final Map<String, Expected> byLabel = new LinkedHashMap<>();

    /** {@code room} is in characters. */
    ExpectedList(List<Expected> all, InputBuffer input, GrammarTokens grammar, int room) {
        Map<Grade, Integer> seen = new EnumMap<>(Grade.class);
        for (Expected each : all) {
            for (String label : each.isShown() && seen.merge(each.grade(), 1, Integer::sum) <= MOST_CONSIDERED
                    ? Labels.of(each.what(), input)
                    : List.<String>of()) {
                byLabel.merge(label, each, (a, b) -> b.grade().compareTo(a.grade()) < 0 ? b : a);
            }
        }
        List<String> leading = labels(Grade.NEEDED);
        List<String> continuations = labels(Grade.CONTINUATION);
        boolean ends = leading.remove(MessageText.end(input));
        leading.addAll(labels(Grade.OPTIONAL));
        continuations.stream().filter(SEPARATORS::contains).forEach(leading::add);
        continuations.removeAll(SEPARATORS);
        if (continuations.size() <= FEW) {
            leading.addAll(continuations);
            continuations.clear();
        }
        if (ends) {
            leading.add(MessageText.end(input));
        }
        // A plain choice among a few words is given whole, however long the line gets.
        if (continuations.isEmpty()
                && leading.size() <= MOST_ITEMS
                && leading.stream().allMatch(label -> label.length() <= LONGEST_PLAIN_ITEM)
                && !grammar.skips()) {
            items.addAll(leading);
            return;
        }
        List<String> spelledOut =
                leading.stream().map(label -> withStarts(label, grammar)).toList();
        if (fitting(spelledOut, room - (continuations.isEmpty() ? 0 : SUMMARY_LENGTH)) == leading.size()) {
            fill(spelledOut, continuations, room);
        } else {
            fill(
                    leading.stream()
                            .flatMap(label -> fewStartsOf(label, grammar).isEmpty()
                                    ? Stream.of(label)
                                    : fewStartsOf(label, grammar).stream())
                            .distinct()
                            .toList(),
                    continuations,
                    room);
        }
        List<String> hidden = List.copyOf(summedUp);
        summedUp.clear();
        hidden.forEach(label -> summedUp.addAll(
                isWorthOpening(label, grammar) ? grammar.starts().of(label) : List.of(label)));
        leading.stream()
                .filter(label -> fewStartsOf(label, grammar).isEmpty() && isWorthOpening(label, grammar))
                .forEach(label -> summedUp.addAll(grammar.starts().of(label)));
        items.forEach(summedUp::remove);
    }

    /** Whether a name stands only for literals, or is one from a specification, such as TypeArgument, with few ways to start. */
    private static boolean isWorthOpening(String label, GrammarTokens grammar) {
        List<String> starts = grammar.starts().of(label);
        return !label.isEmpty()
                && !starts.isEmpty()
                && starts.stream().noneMatch(label::contains)
                && (starts.stream().allMatch(ExpectedList::isLiteral)
                        || (Character.isUpperCase(label.charAt(0)) && starts.size() <= MOST_OPENED));
    }

    /** A rule's name may mean little to the reader, so it comes with the tokens that start it, if those are few. */
    private static String withStarts(String label, GrammarTokens grammar) {
        List<String> starts = fewStartsOf(label, grammar);
        return starts.isEmpty() ? label : label + " (" + String.join(" or ", starts) + ")";
    }

    private static List<String> fewStartsOf(String label, GrammarTokens grammar) {
        List<String> starts = grammar.starts().of(label);
        return starts.size() > MOST_STARTS || starts.stream().anyMatch(label::contains) ? List.of() : starts;
    }

    private List<String> labels(Grade grade) {
        return byLabel.keySet().stream()
                .filter(label -> requireNonNull(byLabel.get(label)).grade() == grade)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void fill(List<String> leading, List<String> continuations, int room) {
        String summary = continuations.isEmpty() ? "" : summaryOf(continuations);
        int count = fitting(leading, room - summary.length() - 2);
        if (count < leading.size()) {
            count = Math.max(1, fitting(leading, room - " or another keyword".length()));
        }
        items.addAll(leading.subList(0, count));
        summedUp.addAll(leading.subList(count, leading.size()));
        if (!summedUp.isEmpty()) {
            Expected first = byLabel.get(leading.get(count));
            boolean needed = first == null || first.grade() == Grade.NEEDED;
            summary = summedUp.stream().allMatch(ExpectedList::isWord)
                    ? "another word"
                    : !needed && summedUp.stream().allMatch(ExpectedList::isOperator)
                            ? "an operator"
                            : "something else";
            continued = null;
        }
        summedUp.addAll(continuations);
        if (!summary.isEmpty()) {
            items.add(summary);
        }
    }

    private String summaryOf(List<String> continuations) {
        continued = continuations.stream()
                .map(label -> requireNonNull(
                        requireNonNull(byLabel.get(label)).around().finished()))
                .min(Comparator.comparingInt(Expected.Extent::start).thenComparing(rule -> !rule.isExpression()))
                .orElseThrow();
        return continuations.stream().allMatch(ExpectedList::isOperator)
                        && !continuations.stream().allMatch(ExpectedList::isWord)
                ? "an operator"
                : "more of the " + withoutArticle(String.valueOf(continued.name()));
    }

    private static int fitting(List<String> labels, int room) {
        int count = 0;
        for (int used = 0; count < Math.min(labels.size(), MOST_ITEMS - 1); count++) {
            used += labels.get(count).length() + ", ".length();
            if (used > room) {
                break;
            }
        }
        return count;
    }

    static String withoutArticle(String name) {
        return Stream.of("a ", "an ", "the ")
                .filter(name::startsWith)
                .findFirst()
                .map(article -> name.substring(article.length()))
                .orElse(name);
    }

    private static boolean isLiteral(String label) {
        return label.startsWith("\"");
    }

    private static boolean isWord(String label) {
        return isLiteral(label) && Character.isLetter(label.charAt(1));
    }

    static boolean isOperator(String label) {
        return isLiteral(label) && !(label.length() == 3 && "()[]{}.:".indexOf(label.charAt(1)) >= 0);
    }
}
