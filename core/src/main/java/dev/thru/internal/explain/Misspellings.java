package dev.thru.internal.explain;

import dev.thru.internal.input.EditDistance;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.state.Expectation;
import dev.thru.internal.value.WordNames;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spots a misspelt keyword at an error, or at the start of the rule that the error is in. */
final class Misspellings {
    private static final int SHORTEST = 3;
    private static final int LONGEST = 32;

    /** A word this long may have two mistakes. */
    private static final int LONG = 7;

    private Misspellings() {}

    /** Returns what to add to the message, which is mostly nothing. */
    static String hint(InputBuffer input, int index, List<Expected> all, GrammarTokens grammar) {
        InputTokens tokens = new InputTokens(input, grammar);
        List<String> expected = all.stream()
                .filter(each -> !each.around().quiet())
                .flatMap(each ->
                        each.what() instanceof Expectation.Literal literal && literal.value() instanceof String text
                                ? Stream.of(text)
                                : Stream.empty())
                .toList();
        String meant = nearest(input.text(index, tokens.end(index)), expected, grammar);
        if (meant != null) {
            return "; did you mean " + MessageText.quoted(meant) + "?";
        }
        // A misspelt keyword passes for a name, and the error shows a little later.
        int lineStart = tokens.lineStart(index, 200);
        for (Expected each : all) {
            Expected.Extent open = each.around().open();
            if (open == null
                    || each.grade() != Expected.Grade.NEEDED
                    || each.around().inToken()) {
                continue;
            }
            int end = tokens.end(open.start());
            int next = tokens.afterBlanks(end);
            boolean near = next == index
                    || (open.start() >= lineStart
                            && (input.unit(next) == '(' || InputTokens.isWordPart(input.unit(next))));
            String word = input.text(open.start(), end);
            meant = near ? nearest(word, grammar.keywords(), grammar) : null;
            if (meant != null) {
                return "; did you mean " + MessageText.quoted(meant) + " for " + MessageText.quoted(word) + "?";
            }
        }
        return "";
    }

    private static @Nullable String nearest(String word, Collection<String> keywords, GrammarTokens grammar) {
        if (word.length() < SHORTEST
                || word.length() > LONGEST
                || !Character.isLetter(word.charAt(0))
                || grammar.isLiteral(word)) {
            return null;
        }
        String nearest = null;
        int least = word.length() < LONG ? 2 : 3;
        for (String keyword : keywords) {
            boolean comparable = keyword.length() > 1
                    && Math.abs(keyword.length() - word.length()) < least
                    && Character.isLetter(keyword.charAt(0));
            int distance = comparable ? EditDistance.between(WordNames.key(word), WordNames.key(keyword)) : least;
            if (distance < least) {
                least = distance;
                nearest = keyword;
            }
        }
        return nearest;
    }
}
