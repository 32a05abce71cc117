package dev.numerals.internal.round;

import dev.numerals.internal.math.PowersOfTen;
import dev.numerals.internal.math.Register;
import dev.numerals.internal.math.RoundMode;
import dev.numerals.internal.value.FloatKind;

/**
 * The shortest decimal of a float, after Raffaello Giulietti's "The Schubfach way to render doubles".
 *
 * <p>With {@code 10^k ≤ width of the rounding interval < 10^(k+1)}, the interval holds at least one multiple of
 * {@code 10^k} and at most one of {@code 10^(k+1)}. So the answer is the latter if it exists, and else the closer of
 * the two multiples of {@code 10^k} around the value that lie inside.
 */
final class Schubfach {
    private Schubfach() {}

    /** Puts the digits of {@code c × 2^q} in the register. Declines for modes other than the three that round to nearest. */
    static boolean shortest(FloatKind kind, long c, int q, RoundMode reading, Register result) {
        if (c == 0) {
            return found(result, 0, 0);
        }
        long lowOpen;
        long highOpen;
        if (reading == RoundMode.HALF_EVEN) {
            lowOpen = c & 1;
            highOpen = lowOpen;
        } else if (reading == RoundMode.HALF_UP || reading == RoundMode.HALF_DOWN) {
            highOpen = reading == RoundMode.HALF_UP ? 1 : 0;
            lowOpen = 1 - highOpen;
        } else {
            return false;
        }

        boolean narrowBelow = c == 1L << (kind.precision() - 1) && q > kind.minExponent();
        int k = narrowBelow ? PowersOfTen.log10OfThreeQuartersPowerOfTwo(q) : PowersOfTen.log10OfPowerOfTwo(q);

        // The value and the interval's ends, in quarters of 10^k. Here 1 ≤ shift ≤ 4.
        int shift = q + PowersOfTen.log2(-k) + 1;
        long center = PowersOfTen.multiply((4 * c) << shift, -k);
        long low = PowersOfTen.multiply((4 * c - (narrowBelow ? 1 : 2)) << shift, -k);
        long high = PowersOfTen.multiply((4 * c + 2) << shift, -k);
        if ((center | low | high) < 0) {
            return false;
        }
        low += lowOpen;
        high -= highOpen;

        long below = center >> 2;
        long tens = below / 10;
        boolean tenBelowInside = low <= 40 * tens;
        boolean tenAboveInside = 40 * tens + 40 <= high;
        // Under ten units, a multiple of ten is no shorter than the other candidates.
        if (tens > 0 && tenBelowInside != tenAboveInside) {
            return found(result, tenBelowInside ? tens : tens + 1, k + 1);
        }
        boolean belowInside = low <= 4 * below;
        boolean aboveInside = 4 * below + 4 <= high;
        boolean up = belowInside == aboveInside ? (center & 3) + (below & 1) > 2 : aboveInside;
        return found(result, up ? below + 1 : below, k);
    }

    private static boolean found(Register result, long digits, int exponent) {
        result.digits = digits;
        result.exponent = exponent;
        result.dropTrailingZeros();
        return true;
    }
}
