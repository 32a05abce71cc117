package dev.numerals.library.substitutes;

import org.jspecify.annotations.Nullable;

/**
 * The quadratic loops of TeaVM's BigInteger, in words of 64 bits where it has 32. With its own, the longest numbers take
 * over four seconds. Every array holds a magnitude, with its lowest word first.
 */
public final class LongArithmetic {
    private static final String MULTIPLICATION = "java.math.Multiplication";

    private LongArithmetic() {}

    @Replaces(value = MULTIPLICATION, name = "multPAP")
    public static void multiply(int[] a, int[] b, int[] product, int aLength, int bLength) {
        long[] left = widen(a, aLength, 0, 0);
        long[] right = widen(b, bLength, 0, 0);
        long[] sum = new long[left.length + right.length];
        for (int i = 0; i < left.length; i++) {
            sum[i + right.length] = Intrinsics.addMultiple(sum, i, right, left[i]);
        }
        narrow(sum, 0, product, aLength + bLength);
    }

    @Replaces(MULTIPLICATION)
    public static int[] square(int[] a, int length, int[] product) {
        multiply(a, a, product, length, length);
        return product;
    }

    /**
     * Knuth's Algorithm D, for a dividend no shorter than the divisor. Gives the remainder, and fills the quotient unless
     * that is null.
     */
    @Replaces("java.math.Division")
    public static int[] divide(
            int @Nullable [] quotient, int quotientLength, int[] a, int aLength, int[] b, int bLength) {
        int shift = Integer.numberOfLeadingZeros(b[bLength - 1]) + Integer.SIZE * (bLength % 2);
        long[] divisor = widen(b, bLength, shift, 0);
        long[] rest = widen(a, aLength, shift, 1);
        int n = divisor.length;
        long[] digits = new long[rest.length - n];
        for (int j = digits.length - 1; j >= 0; j--) {
            long digit = Intrinsics.estimateDigit(
                    rest[j + n],
                    rest[j + n - 1],
                    n > 1 ? rest[j + n - 2] : 0,
                    divisor[n - 1],
                    n > 1 ? divisor[n - 2] : 0);
            // The top word ends as zero, or below it if the estimate was too large.
            rest[j + n] -= Intrinsics.subtractMultiple(rest, j, divisor, digit);
            for (; rest[j + n] != 0; digit--) {
                rest[j + n] += Intrinsics.addMultiple(rest, j, divisor, 1);
            }
            digits[j] = digit;
        }
        if (quotient != null) {
            narrow(digits, 0, quotient, quotientLength);
        }
        int[] remainder = new int[bLength + 1];
        narrow(rest, shift, remainder, bLength);
        return remainder;
    }

    /** Shifted left by less than a word, which must fit with so many spare words. */
    private static long[] widen(int[] narrow, int length, int shift, int spare) {
        long[] wide = new long[(length + 1) / 2 + spare];
        long carried = 0;
        for (int i = 0; i < wide.length; i++) {
            long low = 2 * i < length ? narrow[2 * i] & 0xFFFF_FFFFL : 0;
            long word = 2 * i + 1 < length ? (long) narrow[2 * i + 1] << Integer.SIZE | low : low;
            wide[i] = word << shift | carried;
            carried = word >>> 1 >>> (Long.SIZE - 1 - shift);
        }
        return wide;
    }

    /** Shifted right by less than a word. */
    private static void narrow(long[] wide, int shift, int[] narrow, int length) {
        for (int i = 0; i < length; i++) {
            long above = i / 2 + 1 < wide.length ? wide[i / 2 + 1] : 0;
            long word = wide[i / 2] >>> shift | above << 1 << (Long.SIZE - 1 - shift);
            narrow[i] = (int) (word >>> (Integer.SIZE * (i % 2)));
        }
    }
}
