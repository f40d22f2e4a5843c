package dev.thru.internal.notation;

import static dev.thru.Rules.HEX_DIGIT;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.some;
import static dev.thru.internal.notation.NotationTokens.GAP;
import static java.util.Objects.requireNonNull;

import dev.thru.CharSet;
import dev.thru.Check;
import dev.thru.Parser;
import dev.thru.Span;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The digits of a {@code binary!}, in base 2, 16 or 64. */
final class BinaryLiterals {
    private static final CharSet BASE_64 = NotationTokens.ASCII_LETTER.union(charset("0123456789+/-_"));
    private static final Map<String, Base> BASES = Map.of(
            "2", new Base("a binary digit", runsOf(charset("01")), BinaryLiterals::bits),
            "16", new Base("a hex digit", runsOf(HEX_DIGIT), HexFormat.of()::parseHex),
            "64", new Base("a base-64 digit", runsOf(BASE_64).followedBy(any("=", GAP)), BinaryLiterals::base64));

    private record Base(String digit, Parser<List<String>> runs, Function<String, byte[]> decoder) {}

    private BinaryLiterals() {}

    private static Parser<List<String>> runsOf(CharSet digit) {
        return GAP.then(copy(some(digit)).followedBy(GAP).any());
    }

    /** A binary as it is written. {@code inside} is what stands between the braces. */
    record Written(String radix, Span inside) {
        private @Nullable Base base() {
            return BASES.get(radix.isEmpty() ? "16" : radix);
        }
    }

    static void checkDigits(Written binary, Check check) {
        Base base = binary.base();
        if (base == null) {
            check.fail(LoadErrors.message("base 2, 16 or 64", binary.radix()));
            return;
        }
        String text = binary.inside().text();
        int end = base.runs().matchPrefix(text).span().end();
        if (end < text.length()) {
            check.fail(LoadErrors.message(base.digit(), LoadErrors.describe(text.codePointAt(end))))
                    .at(LoadErrors.placeIn(binary.inside(), binary.inside().start() + end));
        }
    }

    static byte[] decode(Written binary) {
        Base base = requireNonNull(binary.base());
        String digits = String.join("", base.runs().parse(binary.inside().text()));
        try {
            return base.decoder().apply(digits);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    LoadErrors.message("whole bytes", digits.length() + (digits.length() == 1 ? " digit" : " digits")),
                    e);
        }
    }

    private static byte[] base64(String digits) {
        return Base64.getDecoder().decode(digits.replace('-', '+').replace('_', '/'));
    }

    private static byte[] bits(String digits) {
        if (digits.length() % Byte.SIZE != 0) {
            throw new IllegalArgumentException();
        }
        byte[] bytes = new byte[digits.length() / Byte.SIZE];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) Integer.parseInt(digits, i * Byte.SIZE, (i + 1) * Byte.SIZE, 2);
        }
        return bytes;
    }
}
