package dev.thru.cli.test;

import static dev.thru.Rules.NONE;
import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.ahead;
import static dev.thru.Rules.any;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.into;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.set;
import static dev.thru.Rules.value;
import static dev.thru.Rules.word;
import static java.util.Objects.requireNonNull;

import dev.thru.GrammarException;
import dev.thru.Input;
import dev.thru.Parser;
import dev.thru.Rules;
import dev.thru.Span;
import dev.thru.notation.Notation;
import dev.thru.value.Datatype;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One case of a case file.
 *
 * @param clauses the value of each clause, by its word
 */
record TestCase(String name, Span place, Map<String, Object> clauses) {
    private record Clause(String word, Object value, Span place) {}

    private static final Parser<Object> BLOCK = of(Datatype.BLOCK);
    private static final Parser<Object> WORDS =
            ahead(into(any(of(Datatype.SET_WORD), SKIP))).then(BLOCK);
    private static final Parser<Clause> CLAUSE = choice(
            clause("let", BLOCK),
            clause("input", of(Datatype.SERIES)),
            clause("rule", choice(BLOCK, of(Datatype.WORD))),
            clause("case", NONE.as(true)),
            clause("part", value("a count", Long.class, count -> count >= 0)),
            clause(
                    "result",
                    choice(
                            BLOCK,
                            Rules.<Object>choice(
                                    word("true").as(true),
                                    word("false").as(false),
                                    word("invalid").as("invalid")),
                            of(Datatype.LOGIC))),
            clause("words", WORDS),
            clause("after", of(Datatype.SERIES)),
            clause("fails-at", of(Datatype.PAIR)));

    private static final Parser<List<TestCase>> FILE = opt(choice(word("rebol"), word("red")), BLOCK)
            .then(seq(word("test").then(set(String.class)), into(CLAUSE.any()), Map::entry)
                    .withSpan((test, place) -> new TestCase(test.getKey(), place, byWord(test.getValue())))
                    .any())
            .ignoreCase();

    static List<TestCase> allIn(Input text) {
        return FILE.parse(Notation.load(text));
    }

    private static Parser<Object> of(Datatype type) {
        return value(type.toString(), Object.class, type::includes);
    }

    private static Parser<Clause> clause(String word, Parser<?> value) {
        return word(word).then(value).withSpan((given, place) -> new Clause(word, requireNonNull(given), place));
    }

    private static Map<String, Object> byWord(List<Clause> clauses) {
        Map<String, Object> values = new HashMap<>();
        for (Clause clause : clauses) {
            if (values.put(clause.word(), clause.value()) != null) {
                throw new GrammarException(
                        "the case has " + clause.word() + " twice",
                        clause.place().location());
            }
        }
        return values;
    }

    @Nullable
    Object clause(String word) {
        return clauses.get(word);
    }
}
