package dev.thru.internal.notation;

import static dev.thru.Rules.HEX_DIGIT;
import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.times;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thru.Parser;
import dev.thru.Rule;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The caret escapes of strings and the percent escapes of files. */
final class Escapes {
    private static final Map<String, Integer> NAMED =
            Map.of("null", 0, "back", 8, "tab", 9, "line", 10, "page", 12, "esc", 27, "escape", 27, "del", 127);

    private static final Parser<String> NAME_IN_PARENS =
            copy(some(HEX_DIGIT.union(NotationTokens.ASCII_LETTER))).between("^(", ")");

    /** Matches an escape in parentheses, and refuses one that stands for no character. */
    static final Rule CHECKED = LoadErrors.committed(NAME_IN_PARENS, NAME_IN_PARENS.convert(Escapes::named));

    private static final Parser<List<String>> PIECES = choice(
                    copy(some(charset("^\r").complement())),
                    seq("\r", opt("\n")).as("\n"),
                    NAME_IN_PARENS.map(Escapes::named),
                    seq("^\r", opt("\n")).as("\n"),
                    literal("^").then(copy(opt(SKIP))).map(Escapes::control))
            .any();

    private static final class Percents {
        static final Parser<List<String>> PIECES = choice(
                        copy(some("%", times(2, HEX_DIGIT))).map(Escapes::bytes), copy(SKIP))
                .any();
    }

    private Escapes() {}

    static String carets(String text) {
        return String.join("", PIECES.parse(text));
    }

    static String percents(String text) {
        return String.join("", Percents.PIECES.parse(text));
    }

    private static String named(String name) {
        Integer named = NAMED.get(name.toLowerCase(Locale.ROOT));
        if (named != null) {
            return Character.toString(named);
        }
        boolean hex = name.length() <= 8 && name.chars().allMatch(HexFormat::isHexDigit);
        if (!hex || !Character.isValidCodePoint(HexFormat.fromHexDigits(name))) {
            throw LoadErrors.misspelt(name, "a character's number or name");
        }
        return Character.toString(HexFormat.fromHexDigits(name));
    }

    private static String control(String escaped) {
        int c = escaped.length() == 1 ? escaped.charAt(0) : -1;
        return switch (c) {
            case '/' -> "\n";
            case '-' -> "\t";
            case '~' -> "\u007F";
            case '!' -> "\u001E";
            case '^' -> "^";
            default -> (c >= '@' && c <= '_') || (c >= 'a' && c <= 'z') ? Character.toString(c & 0x1F) : escaped;
        };
    }

    /** REBOL 2 wrote Latin-1, and its successors write UTF-8. */
    private static String bytes(String escapes) {
        byte[] bytes = HexFormat.of().withPrefix("%").parseHex(escapes);
        String text = new String(bytes, UTF_8);
        return text.indexOf(0xFFFD) < 0 ? text : new String(bytes, ISO_8859_1);
    }
}
