package dev.numerals.internal.math;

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

    /** Enough 32-bit words for {@code 2^128 × 5^MAX}, and for a numerator whose quotient by {@code 5^-MIN} has 128 bits. */
    private static final int WORDS = 31;

    // In place, since each PostgreSQL connection runs this, and pays for every page of garbage.
    static {
        long[] power = new long[WORDS];
        power[4] = 1;
        for (int p = 0; p <= MAX; p++) {
            store(p, power);
            long carry = 0;
            for (int i = 0; i < WORDS; i++) {
                carry = power[i] * 5 + (carry >>> 32);
                power[i] = carry & 0xFFFF_FFFFL;
            }
        }
        // floor(floor(x / a) / b) = floor(x / ab), so dividing step by step loses nothing.
        long[] reciprocal = new long[WORDS];
        reciprocal[WORDS - 1] = 1;
        for (int p = -1; p >= MIN; p--) {
            long rest = 0;
            for (int i = WORDS - 1; i >= 0; i--) {
                long part = rest << 32 | reciprocal[i];
                reciprocal[i] = part / 5;
                rest = part % 5;
            }
            store(p, reciprocal);
        }
    }

    private PowersOfTen() {}

    /** Stores the first 128 bits of an integer of more than four words, whose lowest word comes first. */
    private static void store(int p, long[] words) {
        int top = WORDS - 1;
        while (words[top] == 0) {
            top--;
        }
        int spare = Long.numberOfLeadingZeros(words[top]) - 32;
        for (int half = 0; half < 2; half++, top -= 2) {
            TABLE[2 * (p - MIN) + half] =
                    (words[top] << 32 | words[top - 1]) << spare | words[top - 2] >>> (32 - spare);
        }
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
        long carried = Math.multiplyHigh(factor, lower) + ((lower >> 63) & factor);
        long middle = factor * upper + carried;
        long high = Math.multiplyHigh(factor, upper) + factor + (Long.compareUnsigned(middle, carried) < 0 ? 1 : 0);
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
}
