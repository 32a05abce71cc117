package dev.numerals.internal.math;

import java.math.BigInteger;

/**
 * Multiplies by powers of ten in 128-bit arithmetic: the kernel of every fast path between binary and decimal.
 *
 * <p>The table holds {@code T = floor(10^p × 2^(127 - log2(p)))}, so {@code 2^127 ≤ T < 2^128}. Results are rounded to
 * odd: the lowest bit is set if anything below it was dropped, which keeps a later rounding right in every mode.
 */
public final class PowersOfTen {
    /** The product was too close to an integer to tell which side it is on. */
    public static final long UNDECIDED = -1;

    public static final int MIN = -343;
    public static final int MAX = 343;

    /** {@code 5^55 < 2^128}, so entries from 0 to here are exact. */
    private static final int LAST_EXACT = 55;

    /** {@code 5^27 < 2^63}, so a multiple of {@code 5^-27} within {@code 2^-64} of an integer is that integer. */
    private static final int FIRST_DECIDABLE = -27;

    private static final long[] TABLE = new long[2 * (MAX - MIN + 1)];

    static {
        BigInteger five = BigInteger.valueOf(5);
        BigInteger power = BigInteger.ONE.shiftLeft(128);
        for (int p = 0; p <= MAX; p++) {
            store(p, power);
            power = power.multiply(five);
        }
        // floor(floor(x / a) / b) = floor(x / ab), so dividing step by step loses nothing.
        BigInteger reciprocal = BigInteger.ONE.shiftLeft(128 - 3 * MIN);
        for (int p = -1; p >= MIN; p--) {
            reciprocal = reciprocal.divide(five);
            store(p, reciprocal);
        }
    }

    private PowersOfTen() {}

    private static void store(int p, BigInteger bits) {
        BigInteger top = bits.shiftRight(bits.bitLength() - 128);
        TABLE[2 * (p - MIN)] = top.shiftRight(64).longValue();
        TABLE[2 * (p - MIN) + 1] = top.longValue();
    }

    /** {@code floor(log2(10^p))}, for p in the table. */
    public static int log2(int p) {
        return (p * 217_706) >> 16;
    }

    /** {@code floor(log10(2^q))}, for {@code |q| ≤ 1200}. */
    public static int log10OfPowerOfTwo(int q) {
        return (q * 315_653) >> 20;
    }

    /** {@code floor(log10(¾ × 2^q))}, for {@code |q| ≤ 1200}. */
    public static int log10OfThreeQuartersPowerOfTwo(int q) {
        return (q * 315_653 - 131_008) >> 20;
    }

    /** {@code factor × 10^p / 2^(log2(p) + 1)} rounded to odd, for {@code factor > 0}; or {@link #UNDECIDED}. */
    public static long multiply(long factor, int p) {
        long upper = TABLE[2 * (p - MIN)];
        long lower = TABLE[2 * (p - MIN) + 1];
        long carried = multiplyHigh(factor, lower) + ((lower >> 63) & factor);
        long middle = factor * upper + carried;
        long high = multiplyHigh(factor, upper) + factor + (Long.compareUnsigned(middle, carried) < 0 ? 1 : 0);
        if (p >= 0 && p <= LAST_EXACT) {
            return high | ((middle | (factor * lower)) == 0 ? 0 : 1);
        }
        // The true product is larger, by less than half a unit of the middle word.
        if (middle == -1) {
            return p < 0 && p >= FIRST_DECIDABLE ? high + 1 : UNDECIDED;
        }
        return high | 1;
    }

    /** {@code factor × 2^q × 10^p} rounded to odd, for {@code factor > 0}; {@link #UNDECIDED} also if it is too large. */
    public static long scale(long factor, int q, int p) {
        if (p < MIN || p > MAX) {
            return UNDECIDED;
        }
        int spare = Long.numberOfLeadingZeros(factor) - 1;
        int excess = spare - q - log2(p) - 1;
        long product = multiply(factor << spare, p);
        return product == UNDECIDED || excess < 0 ? UNDECIDED : shiftToOdd(product, excess);
    }

    public static long shiftToOdd(long positive, int bits) {
        if (bits >= Long.SIZE) {
            return 1;
        }
        long kept = positive >>> bits;
        return (kept << bits) == positive ? kept : kept | 1;
    }

    /** Apart, so that a build whose class library lacks it can put its own here. */
    private static long multiplyHigh(long a, long b) {
        return Math.multiplyHigh(a, b);
    }
}
