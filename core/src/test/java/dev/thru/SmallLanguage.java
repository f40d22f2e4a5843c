package dev.thru;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.LETTER;
import static dev.thru.Rules.WHITESPACE;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.not;
import static dev.thru.Rules.operators;
import static dev.thru.Rules.recursive;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.thru;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A language written plainly, with names on its main rules and nothing else. Its values are nested lists. */
final class SmallLanguage {
    private static final Rule KEYWORD = choice(Stream.of("if", "then", "while", "do", "end", "function", "return")
            .map(SmallLanguage::key)
            .toArray());
    private static final Parser<String> NAME =
            not(KEYWORD).then(copy(some(LETTER))).named("name");
    private static final Parser<String> STRING =
            copy(any(charset("'\n").complement())).between("'", "'").token().named("string");

    static final Parser<Object> EXPRESSION = recursive(self -> operators(Rules.<Object>choice(
                            some(DIGIT).asInt().named("number"),
                            STRING,
                            NAME,
                            self.between("(", ")"),
                            self.separatedBy(",").between("[", "]"))
                    .named("expression"))
            .left(copy(choice("==", "<")), 1, (a, op, b) -> List.of(a, op, b))
            .left(copy(charset("+-")), 2, (a, op, b) -> List.of(a, op, b))
            .left(copy(charset("*%")), 3, (a, op, b) -> List.of(a, op, b))
            .build()
            .named("expression"));

    static final Parser<List<Object>> PROGRAM = program(UnaryOperator.identity());

    private SmallLanguage() {}

    static Parser<List<Object>> program(UnaryOperator<Parser<Object>> aroundStatement) {
        Parser<Object> statement = recursive(self -> {
            Parser<List<Object>> body = self.any().followedBy(key("end"));
            return aroundStatement.apply(Rules.<Object>choice(
                            seq(
                                    EXPRESSION.between(key("if"), key("then")),
                                    body,
                                    (test, then) -> List.of("if", test, then)),
                            seq(
                                    EXPRESSION.between(key("while"), key("do")),
                                    body,
                                    (test, loop) -> List.of("while", test, loop)),
                            seq(
                                    key("function").then(NAME),
                                    NAME.separatedBy(",").between("(", ")").named("parameters"),
                                    body,
                                    (name, names, all) -> List.of(name, names, all)),
                            key("return").then(EXPRESSION),
                            seq(NAME.followedBy("="), EXPRESSION, (name, value) -> List.of(name, value)))
                    .named("statement"));
        });
        return statement.any().skipping(WHITESPACE, seq("/*", thru("*/")));
    }

    private static Rule key(String word) {
        return seq(word, not(LETTER)).token();
    }
}
