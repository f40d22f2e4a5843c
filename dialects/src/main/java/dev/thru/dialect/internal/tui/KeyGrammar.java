package dev.thru.dialect.internal.tui;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.END;
import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.not;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.range;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.times;
import static java.util.Map.entry;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.dialect.tui.Key;
import dev.thru.dialect.tui.Key.Named;
import dev.thru.dialect.tui.Key.Typed;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The bytes that terminals send for keys: xterm's and its heirs', rxvt's, and the Linux console's. */
public final class KeyGrammar {
    private static final Map<String, Key> BY_LETTER = Map.of(
            "A", Named.UP,
            "B", Named.DOWN,
            "C", Named.RIGHT,
            "D", Named.LEFT,
            "H", Named.HOME,
            "F", Named.END,
            "P", Named.F1,
            "Q", Named.F2,
            "R", Named.F3,
            "S", Named.F4);
    private static final Map<String, Key> BY_NUMBER = Map.ofEntries(
            entry("1", Named.HOME),
            entry("2", Named.INSERT),
            entry("3", Named.DELETE),
            entry("4", Named.END),
            entry("5", Named.PAGE_UP),
            entry("6", Named.PAGE_DOWN),
            entry("7", Named.HOME),
            entry("8", Named.END),
            entry("11", Named.F1),
            entry("12", Named.F2),
            entry("13", Named.F3),
            entry("14", Named.F4),
            entry("15", Named.F5),
            entry("17", Named.F6),
            entry("18", Named.F7),
            entry("19", Named.F8),
            entry("20", Named.F9),
            entry("21", Named.F10),
            entry("23", Named.F11),
            entry("24", Named.F12));
    private static final Map<String, Key> ON_LINUX =
            Map.of("A", Named.F1, "B", Named.F2, "C", Named.F3, "D", Named.F4, "E", Named.F5);

    private static final String ESC = "\u001b";
    private static final Rule INTRODUCER = seq(ESC, charset("[O"));
    private static final Rule MODIFIERS = seq(";", times(1, 3, DIGIT));
    private static final Rule FINAL = range(0x40, 0x7E);

    /** Bounded, so that a decoder never holds back more than a few bytes. */
    private static final Rule PARAMETERS = times(0, 64, range(0x20, 0x3F));

    private static final Rule TAIL = range(0x80, 0xBF);
    private static final Rule HEAD_OF_THREE = choice(
            seq(range(0xE0, 0xE0), range(0xA0, 0xBF)),
            seq(range(0xED, 0xED), range(0x80, 0x9F)),
            seq(range(0xE1, 0xEC).union(range(0xEE, 0xEF)), TAIL));
    private static final Rule HEAD_OF_FOUR = choice(
            seq(range(0xF0, 0xF0), range(0x90, 0xBF)),
            seq(range(0xF4, 0xF4), range(0x80, 0x8F)),
            seq(range(0xF1, 0xF3), TAIL));
    private static final Rule UTF_8 = choice(
            range(0, 0x7F), seq(range(0xC2, 0xDF), TAIL), seq(HEAD_OF_THREE, TAIL), seq(HEAD_OF_FOUR, TAIL, TAIL));

    private static final Parser<Optional<Key>> SEQUENCE = choice(
            literal(ESC + "[[").then(lookUp(FINAL, ON_LINUX)),
            seq(INTRODUCER, opt("1", opt(MODIFIERS))).then(lookUp(range('A', 'Z'), BY_LETTER)),
            INTRODUCER.then(lookUp(times(1, 2, DIGIT), BY_NUMBER)).followedBy(opt(MODIFIERS), charset("~^@")),
            seq(INTRODUCER, PARAMETERS, FINAL).as(Optional.empty()));

    private static final Parser<Key> SINGLE = choice(
            literal(ESC).as(Named.ESCAPE),
            charset("\r\n").as(Named.ENTER),
            literal("\t").as(Named.TAB),
            charset("\b\u007f").as(Named.BACKSPACE),
            copy(UTF_8).map(text -> new Typed(text.codePointAt(0))),
            SKIP.as(new Typed(0xFFFD)));

    /** A key, or nothing for a sequence that is none, such as a mouse report. */
    private static final Parser<Optional<Key>> KEY = choice(SEQUENCE, SINGLE.map(Optional::of));

    /** The start of a key, whose rest may be in the next read. */
    private static final Rule UNFINISHED = choice(
            seq(ESC, opt(choice("[[", seq(charset("[O"), PARAMETERS))), END),
            seq(choice(seq(HEAD_OF_FOUR, opt(TAIL)), HEAD_OF_THREE, range(0xC2, 0xF4)), END));

    public static final Parser<List<Key>> FINISHED_KEYS = keys(not(UNFINISHED).then(KEY));
    public static final Parser<List<Key>> ALL_KEYS = keys(KEY);

    private KeyGrammar() {}

    private static Parser<Optional<Key>> lookUp(Rule spelling, Map<String, Key> keys) {
        return copy(spelling).map(text -> Optional.ofNullable(keys.get(text)));
    }

    private static Parser<List<Key>> keys(Parser<Optional<Key>> key) {
        return key.any().map(found -> found.stream().flatMap(Optional::stream).toList());
    }
}
