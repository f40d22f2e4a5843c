package dev.thru.internal.notation;

import static dev.thru.Rules.HEX_DIGIT;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.some;
import static dev.thru.internal.notation.NotationTokens.GAP;

import dev.thru.CharSet;
import dev.thru.Parsed;
import dev.thru.Parser;
import dev.thru.Span;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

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

    /** {@code inside} is what stands between the braces. */
    static byte[] decode(String radix, Span inside) {
        int start = inside.start() - "#{".length() - radix.length();
        Base base = BASES.get(radix.isEmpty() ? "16" : radix);
        if (base == null) {
            throw new Mistake(start, "base 2, 16 or 64", radix);
        }
        String text = inside.text();
        Parsed<List<String>> runs = base.runs().matchPrefix(text);
        int end = runs.span().end();
        if (end < text.length()) {
            throw new Mistake(inside.start() + end, base.digit(), Mistake.describe(text.codePointAt(end)));
        }
        String digits = String.join("", runs.value());
        try {
            return base.decoder().apply(digits);
        } catch (IllegalArgumentException e) {
            throw new Mistake(start, "whole bytes", digits.length() + (digits.length() == 1 ? " digit" : " digits"));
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
