package dev.thru.dialect.internal.validate;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.HEX_DIGIT;
import static dev.thru.Rules.WHITESPACE;
import static dev.thru.Rules.range;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.when;

import dev.thru.ActionException;
import dev.thru.CharSet;
import dev.thru.Input;
import dev.thru.Rule;
import dev.thru.expression.Environment;
import dev.thru.text.Grammar;
import java.util.List;

/** A field's format: a PARSE rule that heeds case, with some charsets to hand. */
final class FieldFormats {
    private static final CharSet LOWER = range('a', 'z');
    private static final CharSet UPPER = range('A', 'Z');

    private static final Environment CHARSETS = Environment.STANDARD
            .printingTo(line -> {})
            .with("chars-n", DIGIT)
            .with("chars-la", LOWER)
            .with("chars-ua", UPPER)
            .with("chars-a", LOWER.union(UPPER))
            .with("chars-an", LOWER.union(UPPER).union(DIGIT))
            .with("chars-hx", HEX_DIGIT)
            .with("chars-sp", WHITESPACE)
            .with("chars", WHITESPACE.complement());

    private FieldFormats() {}

    static Rule compile(List<?> block, FieldType type) {
        Rule format = Grammar.ofRule(block, CHARSETS).matchCase().start();
        // A rule is fitted to its kind of input on first use. This is one, which finds its mistakes but runs none of
        // it.
        seq(when(context -> false), format).match(type == FieldType.BLOCK ? Input.of(List.of()) : Input.of(""));
        return format;
    }

    static boolean fits(Rule format, Input typed) {
        try {
            return format.matches(typed);
        } catch (ActionException e) {
            // A paren failed on this input, as to-integer does on letters.
            return false;
        }
    }
}
