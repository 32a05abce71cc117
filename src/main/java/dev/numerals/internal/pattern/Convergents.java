package dev.numerals.internal.pattern;

import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.round.Rounder;
import dev.numerals.internal.value.Exact;
import dev.numerals.internal.value.FloatKind;
import dev.numerals.internal.value.Values;
import java.math.BigInteger;

/**
 * Finds a fraction as Excel does: by a continued fraction worked in doubles. That is not always the closest one, and the
 * doubles' errors show: with one digit, 0.3 is 2/7 but 1.3 is 1 1/3.
 */
final class Convergents {
    /** From here on a double has no places, and below its inverse no denominator is large enough. */
    private static final int MOST_BITS = 52;

    private Convergents() {}

    /** The last convergent whose denominator is below the bound, which fits an {@code int}. */
    static Magnitude lastBelow(Magnitude value, long bound) {
        if (value.isZero() || value.log2() < -MOST_BITS) {
            return Magnitude.ZERO;
        }
        Magnitude quotient = value.expanded();
        BigInteger[] parts = quotient.numerator().divideAndRemainder(quotient.denominator());
        Magnitude proper = Magnitude.of(parts[1], quotient.denominator());
        // The whole part of a value that no cell could hold must not cost the fraction its digits.
        double rest = fitsACell(value) ? toDouble(value) - parts[0].doubleValue() : toDouble(proper);
        long top = 0;
        long bottom = 1;
        long earlierTop = 1;
        long earlierBottom = 0;
        while (rest > 0 && fraction(top, bottom).compareTo(proper) != 0) {
            double inverse = 1 / rest;
            long term = (long) Math.min(inverse, (double) bound);
            long nextTop = term * top + earlierTop;
            long nextBottom = term * bottom + earlierBottom;
            if (nextBottom >= bound) {
                break;
            }
            earlierTop = top;
            earlierBottom = bottom;
            top = nextTop;
            bottom = nextBottom;
            rest = inverse - (double) term;
        }
        return Magnitude.of(
                parts[0].multiply(BigInteger.valueOf(bottom)).add(BigInteger.valueOf(top)), BigInteger.valueOf(bottom));
    }

    private static boolean fitsACell(Magnitude value) {
        Exact held =
                Rounder.round(new Exact(false, value), HalfUp.DOUBLE_DIGITS).value();
        return value.log2() < MOST_BITS && held.magnitude().compareTo(value) == 0;
    }

    private static double toDouble(Magnitude value) {
        return Values.toDouble(FloatKind.DOUBLE.nearest(new Exact(false, value)));
    }

    private static Magnitude fraction(long top, long bottom) {
        return Magnitude.of(BigInteger.valueOf(top), BigInteger.valueOf(bottom));
    }
}
