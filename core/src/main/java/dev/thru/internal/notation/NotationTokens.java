package dev.thru.internal.notation;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.HEX_DIGIT;
import static dev.thru.Rules.NONE;
import static dev.thru.Rules.ahead;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.not;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.range;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.times;

import dev.thru.CharSet;
import dev.thru.Context;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Span;
import dev.thru.Var;
import java.util.Map;
import java.util.Optional;

/** Where tokens start and end. It is liberal: whatever cannot end a word may be part of one. */
public final class NotationTokens {
    public static final Var<Map<Integer, Span>> COMMENTS = Var.named("comments");

    static final CharSet LINE_END = charset("\n\r");
    static final CharSet BLANK = range(0, ' ')
            .union(range(0x2000, 0x200A))
            .union(charset("\u007F\u0085\u00A0\u2028\u2029\u202F\u3000\uFEFF"));
    static final CharSet ASCII_LETTER = range('a', 'z').union(range('A', 'Z'));

    /** What a file, URL or issue runs over. */
    static final CharSet UNBROKEN = BLANK.union(charset("[](){}\";")).complement();

    private static final Rule COMMENT = seq(";", any(LINE_END.complement())).onMatch(NotationTokens::noteComment);
    private static final Rule SPACES = any(BLANK.minus(LINE_END));

    /** Blanks and comments. Yields whether they end a line. */
    static final Parser<Boolean> GAP =
            SPACES.then(choice(some(choice(LINE_END, COMMENT), SPACES).as(true), NONE.as(false)));

    /** A tag needs no space before it, and nor does a character: {@code #"a"-#"z"}. */
    private static final Rule NO_OPENER =
            choice(seq("<", not(ASCII_LETTER.union(charset("/!?")))), seq("#", not(charset("\"{"))));

    static final Rule TOKEN_CHAR = choice(UNBROKEN.minus(charset("<#")), NO_OPENER);
    static final Rule TOKEN_END = not(TOKEN_CHAR);
    static final Rule WORD_CHAR = choice(UNBROKEN.minus(charset("<#/:@")), NO_OPENER);

    /** How numbers, money, pairs, tuples, times and dates start. */
    static final Rule NUMERIC = seq(
            opt(charset("+-")),
            choice(
                    seq(opt(times(0, 3, ASCII_LETTER), "$", opt("-")), opt(charset(".,")), DIGIT),
                    seq(times(2, 8, HEX_DIGIT.minus(range('a', 'f'))), "h", TOKEN_END)));

    /** What starts with an angle bracket and yet is no tag. */
    private static final Rule ARROW = choice(
            seq("<", any(charset("<>=-+|~")), ahead(opt(":"), TOKEN_END)), seq("<", charset("<>="), any(WORD_CHAR)));

    static final Rule NAME = choice(ARROW, seq(not(choice(charset("<'#"), NUMERIC)), some(WORD_CHAR)));
    static final Rule SLASHES = seq(some("/"), any(WORD_CHAR));

    private NotationTokens() {}

    private static void noteComment(Context context) {
        Optional<Map<Integer, Span>> comments = context.find(COMMENTS);
        if (comments.isPresent()) {
            comments.get().put(context.start(), context.span());
        }
    }
}
