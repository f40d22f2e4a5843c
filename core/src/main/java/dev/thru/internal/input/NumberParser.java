package dev.thru.internal.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads decimal numbers in place. What is not written in the usual way is left to Java's own conversions. */
public final class NumberParser {
    private static final int DIGITS_OF_ANY_LONG = 18;
    private static final int DIGITS_OF_ANY_UNSIGNED_LONG = 19;

    /** Converting to a BigInteger takes time that grows with the square of the length. */
    private static final int LONGEST = 10_000;

    private NumberParser() {}

    public static int toInt(InputBuffer input, int start, int end) {
        long value = shortWhole(input, start, end);
        return value == (int) value ? (int) value : Integer.parseInt(input.text(start, end));
    }

    public static long toLong(InputBuffer input, int start, int end) {
        long value = shortWhole(input, start, end);
        return value != Long.MIN_VALUE ? value : Long.parseLong(input.text(start, end));
    }

    public static double toDouble(InputBuffer input, int start, int end) {
        Number number = usual(input, start, end, false);
        return number != null ? number.doubleValue() : Double.parseDouble(input.text(start, end));
    }

    /** Returns a Long or, if that is too small, a BigInteger for a whole number, and a Double or BigDecimal for any other. */
    public static Number toNumber(InputBuffer input, int start, int end) {
        Number number = usual(input, start, end, true);
        return number != null ? number : unusual(input.text(start, end));
    }

    private static Number unusual(String text) {
        if (text.length() > LONGEST) {
            throw new NumberFormatException("a number of more than " + LONGEST + " characters is too long to convert");
        } else if (text.chars().skip(1).allMatch(Character::isDigit) && !text.startsWith(".")) {
            BigInteger whole = new BigInteger(text);
            return whole.bitLength() < Long.SIZE ? (Number) whole.longValue() : whole;
        }
        double value = Double.parseDouble(text);
        return Double.isInfinite(value) ? new BigDecimal(text) : (Number) value;
    }

    /** Returns the least long for anything but a sign and up to 18 digits. */
    private static long shortWhole(InputBuffer input, int start, int end) {
        int sign = start < end ? input.unit(start) : 0;
        int first = sign == '-' || sign == '+' ? start + 1 : start;
        if (first >= end || end - first > DIGITS_OF_ANY_LONG) {
            return Long.MIN_VALUE;
        }
        long value = 0;
        for (int i = first; i < end; i++) {
            int digit = input.unit(i) - '0';
            if (digit < 0 || digit > 9) {
                return Long.MIN_VALUE;
            }
            value = 10 * value + digit;
        }
        return sign == '-' ? -value : value;
    }

    /** Returns null for a number that is not plain, has too many digits, or is too close to call. */
    private static @Nullable Number usual(InputBuffer input, int start, int end, boolean wholeAsLong) {
        int sign = start < end ? input.unit(start) : 0;
        int first = sign == '-' || sign == '+' ? start + 1 : start;
        long significand = 0;
        int point = -1;
        int index = first;
        for (; index < end; index++) {
            int digit = input.unit(index) - '0';
            if (digit >= 0 && digit <= 9) {
                significand = 10 * significand + digit;
            } else if (digit == '.' - '0' && point < 0) {
                point = index;
            } else {
                break;
            }
        }
        int digits = index - first - (point < 0 ? 0 : 1);
        if (digits <= 0 || (digits > DIGITS_OF_ANY_UNSIGNED_LONG && !fitsWithoutLeadingZeros(input, first, digits))) {
            return null;
        } else if (wholeAsLong && point < 0 && index == end) {
            return significand < 0 ? null : (Number) (sign == '-' ? -significand : significand);
        }
        long exponent = index == end
                ? 0
                : (input.unit(index) | ' ') == 'e' ? shortWhole(input, index + 1, end) : Long.MIN_VALUE;
        double value = exponent == Long.MIN_VALUE
                ? Double.NaN
                : DecimalRounding.nearest(significand, exponent - (point < 0 ? 0 : index - point - 1));
        return Double.isNaN(value) ? null : (Number) (sign == '-' ? -value : value);
    }

    private static boolean fitsWithoutLeadingZeros(InputBuffer input, int first, int digits) {
        int left = digits;
        for (int i = first; left > DIGITS_OF_ANY_UNSIGNED_LONG && (input.unit(i) == '0' || input.unit(i) == '.'); i++) {
            left -= input.unit(i) == '0' ? 1 : 0;
        }
        return left <= DIGITS_OF_ANY_UNSIGNED_LONG && digits <= LONGEST / 2;
    }
}
