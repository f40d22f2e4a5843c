package dev.thru.internal.input;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Rounds decimals to doubles: by one exact operation where both operands are exact (Clinger), and otherwise by the
 * Eisel-Lemire method, which multiplies by the leading bits of a power of ten and gives up if the rest could matter.
 */
final class DecimalRounding {
    private static final int LEAST_EXPONENT = -325;
    private static final int GREATEST_EXPONENT = 308;
    private static final int FRACTION_BITS = 52;

    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    /** Each is worked out when first needed. A race only does that twice. */
    private static final @Nullable Power[] POWERS = new Power[GREATEST_EXPONENT - LEAST_EXPONENT + 1];

    /** A power of ten is {@code bits}, unsigned and rounded down, times two to the {@code exponent}. */
    private record Power(long bits, int exponent) {
        static Power of(int decimalExponent) {
            BigInteger power = BigInteger.TEN.pow(Math.abs(decimalExponent));
            int shift = decimalExponent >= 0 ? power.bitLength() - Long.SIZE : -(power.bitLength() + Long.SIZE - 1);
            BigInteger bits = decimalExponent >= 0
                    ? power.shiftRight(shift)
                    : BigInteger.ONE.shiftLeft(-shift).divide(power);
            return new Power(bits.longValue(), shift);
        }
    }

    private DecimalRounding() {}

    /** Returns the double nearest to an unsigned number times ten to a power, or NaN where that takes more work. */
    static double nearest(long significand, long exponent) {
        if (significand == 0) {
            return 0;
        } else if (significand >>> (FRACTION_BITS + 1) == 0 && Math.abs(exponent) < EXACT_POWERS.length) {
            return exponent < 0
                    ? significand / EXACT_POWERS[(int) -exponent]
                    : significand * EXACT_POWERS[(int) exponent];
        } else if (exponent < LEAST_EXPONENT || exponent > GREATEST_EXPONENT) {
            return Double.NaN;
        }
        Power power = POWERS[(int) exponent - LEAST_EXPONENT];
        if (power == null) {
            power = Power.of((int) exponent);
            POWERS[(int) exponent - LEAST_EXPONENT] = power;
        }
        int zeros = Long.numberOfLeadingZeros(significand);
        long normal = significand << zeros;
        // Both have their top bit set, which a signed product takes for a sign.
        long high = Math.multiplyHigh(normal, power.bits()) + normal + power.bits();
        int dropped = Long.SIZE - Long.numberOfLeadingZeros(high) - (FRACTION_BITS + 1);
        long half = 1L << (dropped - 1);
        long rest = high & (2 * half - 1);
        int binaryExponent = power.exponent() - zeros + Long.SIZE + dropped + FRACTION_BITS;
        // The true product is less than two above the one found, so only next to a tie can it round the other way.
        if (rest == half
                || rest == half - 1
                || binaryExponent < Double.MIN_EXPONENT
                || binaryExponent >= Double.MAX_EXPONENT) {
            return Double.NaN;
        }
        long rounded = (high >>> dropped) + (rest > half ? 1 : 0);
        // The leading bit adds one to the exponent, and so does a carry from rounding.
        return Double.longBitsToDouble(((long) (binaryExponent + Double.MAX_EXPONENT - 1) << FRACTION_BITS) + rounded);
    }
}
