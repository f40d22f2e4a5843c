package dev.thru.cli.test;

import static java.util.Objects.requireNonNull;

import dev.thru.ActionException;
import dev.thru.GrammarException;
import dev.thru.Input;
import dev.thru.LimitException;
import dev.thru.Location;
import dev.thru.Match;
import dev.thru.Rule;
import dev.thru.expression.Environment;
import dev.thru.expression.ExpressionException;
import dev.thru.notation.Notation;
import dev.thru.text.Grammar;
import dev.thru.value.Datatype;
import dev.thru.value.GetWord;
import dev.thru.value.Pair;
import dev.thru.value.Series;
import dev.thru.value.SetWord;
import dev.thru.value.Values;
import dev.thru.value.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs one case on one engine, and says how the outcome differs from what the case expects. */
final class CaseRunner {
    private static final int LONGEST_SHOWN = 100_000;

    private final TestCase test;
    private final List<String> differences = new ArrayList<>();

    private CaseRunner(TestCase test) {
        this.test = test;
    }

    /** {@code shared} is the grammar that all cases were given, if any, and {@code names} has its definitions. */
    static List<String> differences(
            TestCase test, @Nullable Grammar shared, Environment names, UnaryOperator<Input> settings) {
        CaseRunner run = new CaseRunner(test);
        boolean expectsInvalid = "invalid".equals(test.clause("result"));
        try {
            run.check(shared, names, settings);
        } catch (GrammarException | ExpressionException | ActionException e) {
            return expectsInvalid ? List.of() : List.of(run.expectedResult() + ", actual invalid: " + e.getMessage());
        } catch (LimitException e) {
            return List.of(run.expectedResult() + ", but " + e.reason());
        }
        return run.differences;
    }

    private String expectedResult() {
        Object result = test.clause("result");
        return "result: expected " + (result == null ? "a valid rule" : shownResult(result));
    }

    private void check(@Nullable Grammar shared, Environment names, UnaryOperator<Input> settings) {
        Object input = test.clause("input");
        Object rule = test.clause("rule");
        if (input == null || (rule == null && shared == null)) {
            differences.add("the case has no " + (input == null ? "input" : "rule"));
            return;
        }
        Environment defined = test.clause("let") instanceof List<?> let ? names.define(let) : names;
        Object written = rule != null ? rule : startOf(requireNonNull(shared));
        // A grammar that is one block has no name by which another could share its variables and its way with case.
        Grammar loaded = written instanceof Rule
                ? requireNonNull(shared)
                : Grammar.ofRule(written instanceof List<?> block ? block : List.of(written), defined);
        Grammar grammar = test.clause("case") == null ? loaded : loaded.matchCase();
        Match match = grammar.start().match(settings.apply(inputOf(input)));

        checkResult(match);
        if (test.clause("words") instanceof List<?> words) {
            for (int i = 0; i < words.size(); i += 2) {
                checkWord(((SetWord) requireNonNull(words.get(i))).name(), words.get(i + 1), grammar, match);
            }
        }
        if (test.clause("after") != null) {
            compare("after", test.clause("after"), match.edited());
        }
        if (test.clause("fails-at") != null) {
            compare(
                    "fails-at",
                    test.clause("fails-at"),
                    match.matched() ? null : placeOf(match.errors().get(0).location()));
        }
    }

    private static Object startOf(Grammar grammar) {
        for (Grammar.Definition definition : grammar.definitions()) {
            if (definition.rule().orElse(null) == grammar.start()) {
                return new Word(definition.name());
            }
        }
        return grammar.start();
    }

    private Input inputOf(Object series) {
        Object content = series instanceof Series wrapper ? wrapper.content() : series;
        long part = test.clause("part") instanceof Long count ? count : Long.MAX_VALUE;
        if (content instanceof String text) {
            int elements = (int) Math.min(part, text.codePointCount(0, text.length()));
            return Input.of(text).range(0, text.offsetByCodePoints(0, elements));
        } else if (content instanceof byte[] bytes) {
            return Input.of(bytes).range(0, (int) Math.min(part, bytes.length));
        }
        List<?> block = (List<?>) content;
        return Input.of(block).range(0, (int) Math.min(part, block.size()));
    }

    private static Pair placeOf(Location error) {
        return error.line() > 0
                ? new Pair((int) error.line(), (int) error.column())
                : new Pair(1, (int) error.offset() + 1);
    }

    private void checkResult(Match match) {
        Object expected = test.clause("result");
        if (expected instanceof List && match.collected().isPresent()) {
            compare("result", expected, match.collected().get());
        } else if (expected != null && !expected.equals(match.matched())) {
            String why = match.matched() ? "" : ": " + match.errors().get(0);
            differences.add(expectedResult() + ", actual " + match.matched() + why);
        }
    }

    private void checkWord(String name, @Nullable Object expected, Grammar grammar, Match match) {
        Object actual;
        try {
            actual = match.find(grammar.variable(name)).orElse(null);
        } catch (GrammarException notAssigned) {
            try {
                actual = grammar.environment().evaluate(List.of(new GetWord(name)));
            } catch (ExpressionException e) {
                differences.add("words " + name + ": expected " + shown(expected) + ", but " + notAssigned.reason());
                return;
            }
        }
        compare("words " + name, expected, actual);
    }

    private void compare(String clause, @Nullable Object literal, @Nullable Object actual) {
        Object expected = constant(literal);
        // The rules see a file or paren as its text or block, and so that is what they copy.
        boolean ofInputType = expected instanceof Series && Datatype.of(expected) == Datatype.of(test.clause("input"));
        if (!Values.equal(expected, actual, true)
                && !Values.equal(withConstants(expected), actual, true)
                && !(ofInputType && Values.equal(((Series) requireNonNull(expected)).content(), actual, true))) {
            differences.add(clause + ": expected " + shown(expected) + ", actual " + shown(actual));
        }
    }

    private static @Nullable Object constant(@Nullable Object value) {
        String word = value instanceof Word ? value.toString() : "";
        return word.equals("none") ? null : word.equals("true") || word.equals("false") ? Boolean.valueOf(word) : value;
    }

    private static @Nullable Object withConstants(@Nullable Object value) {
        List<@Nullable Object> root = new ArrayList<>(Collections.singletonList(value));
        Deque<List<@Nullable Object>> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            pending.pop().replaceAll(item -> {
                if (!((item instanceof Series series ? series.content() : item) instanceof List<?> block)) {
                    return constant(item);
                }
                List<@Nullable Object> copy = new ArrayList<>(block);
                pending.push(copy);
                return item instanceof Series series ? series.withContent(copy) : copy;
            });
        }
        return root.get(0);
    }

    private static String shownResult(Object result) {
        return result instanceof String invalid ? invalid : shown(result);
    }

    private static String shown(@Nullable Object value) {
        try {
            return value == null || value instanceof Boolean ? Values.form(value) : Notation.mold(value, LONGEST_SHOWN);
        } catch (LimitException e) {
            return "a " + Datatype.of(value) + " too long to show";
        }
    }
}
