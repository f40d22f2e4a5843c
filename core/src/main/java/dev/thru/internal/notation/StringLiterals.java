package dev.thru.internal.notation;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.not;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.recursiveRule;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.thru;
import static dev.thru.Rules.times;
import static dev.thru.Rules.to;
import static dev.thru.internal.notation.LoadErrors.committed;
import static dev.thru.internal.notation.NotationTokens.LINE_END;
import static dev.thru.internal.notation.NotationTokens.TOKEN_END;
import static dev.thru.internal.notation.NotationTokens.UNBROKEN;

import dev.thru.Check;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.value.Char;
import dev.thru.value.FileName;
import dev.thru.value.Tag;

/** The values that stand between quotes of some kind. {@link Escapes} reads what is inside. */
final class StringLiterals {
    private static final int MOST_PERCENT_SIGNS = 4;

    private static final Rule IN_QUOTES =
            any(choice(some(charset("\"^\n\r").complement()), Escapes.CHECKED, seq("^", opt(LINE_END.complement()))));
    private static final Rule IN_BRACES = recursiveRule(inside -> any(choice(
            some(charset("{}^").complement()), Escapes.CHECKED, seq("^", opt(SKIP)), seq("{", inside, opt("}")))));
    private static final Rule IN_TAG = any(choice(some(charset("\">").complement()), seq("\"", opt(thru("\"")))));
    private static final Rule IN_BINARY =
            any(choice(some(charset(";}").complement()), seq(";", any(LINE_END.complement()))));

    private static final Parser<String> QUOTED = closed("\"", unescaped(IN_QUOTES), "\"", "string");

    static final Parser<String> STRING = choice(QUOTED, closed("{", unescaped(IN_BRACES), "}", "string"), raw(1));

    static final Parser<Char> CHAR = choice(
            literal("#\"\"\"").as(new Char('"')),
            committed("#\"", literal("#").then(QUOTED).check(StringLiterals::checkOneCharacter))
                    .map(text -> new Char(text.isEmpty() ? 0 : text.codePointAt(0))));

    static final Parser<Tag> TAG = closed("<", copy(IN_TAG), ">", "tag").map(Tag::new);

    static final Parser<FileName> FILE = literal("%")
            .then(choice(
                    QUOTED,
                    copy(not(opt("%"), opt(":"), TOKEN_END), some(UNBROKEN)).map(StringLiterals::percentDecoded)))
            .map(FileName::new);

    static final Parser<byte[]> BINARY = committed(
            seq(times(0, 2, DIGIT), "#{"),
            seq(
                            copy(times(0, 2, DIGIT)),
                            closed("#{", IN_BINARY.compute(context -> context.span()), "}", "binary"),
                            BinaryLiterals.Written::new)
                    .check(BinaryLiterals::checkDigits)
                    .convert(BinaryLiterals::decode));

    private StringLiterals() {}

    /** Red's raw strings, in which a caret is a caret. */
    private static Parser<String> raw(int level) {
        String signs = "%".repeat(level);
        Parser<String> string = copy(to("}" + signs)).between(signs + "{", "}" + signs);
        Parser<String> checked = choice(string, closed(signs + "{", copy(any(SKIP)), "}" + signs, "string"));
        return level == MOST_PERCENT_SIGNS ? checked : choice(checked, raw(level + 1));
    }

    private static <T> Parser<T> closed(String opener, Parser<T> inside, String closer, String what) {
        return committed(opener, literal(opener).then(inside).check(check -> {
                    if (LoadErrors.after(check.span()) != closer.charAt(0)) {
                        LoadErrors.unclosed(check, closer, what);
                    }
                }))
                .followedBy(closer);
    }

    private static Parser<String> unescaped(Rule inside) {
        return inside.compute(context -> {
            String text = context.text();
            return text.indexOf('^') < 0 && text.indexOf('\r') < 0 ? text : Escapes.carets(text);
        });
    }

    private static String percentDecoded(String text) {
        return text.indexOf('%') < 0 ? text : Escapes.percents(text);
    }

    private static void checkOneCharacter(String text, Check check) {
        if (text.codePointCount(0, text.length()) > 1) {
            check.fail(LoadErrors.message("one character", check.span().text()));
        }
    }
}
