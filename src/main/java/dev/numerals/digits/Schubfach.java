package dev.numerals.digits;

import dev.numerals.Rounding;
import org.jspecify.annotations.Nullable;

/**
 * The shortest decimal of a float, after Raffaello Giulietti's "The Schubfach way to render doubles".
 *
 * <p>With {@code 10^k ≤ width of the rounding interval < 10^(k+1)}, the interval holds at least one multiple of
 * {@code 10^k} and at most one of {@code 10^(k+1)}. So the answer is the latter if it exists, and else the closer of
 * the two multiples of {@code 10^k} around the value that lie inside.
 */
final class Schubfach {
    private Schubfach() {}

    /** Declines for modes other than the three that round to nearest. */
    static @Nullable SmallDecimal shortest(FloatValue.Small value, Rounding reading) {
        long c = value.significand();
        int q = value.exponent();
        if (c == 0) {
            return new SmallDecimal(value.negative(), 0, 0);
        }
        long lowOpen;
        long highOpen;
        if (reading == Rounding.HALF_EVEN) {
            lowOpen = c & 1;
            highOpen = lowOpen;
        } else if (reading == Rounding.HALF_UP || reading == Rounding.HALF_DOWN) {
            highOpen = reading == Rounding.HALF_UP ? 1 : 0;
            lowOpen = 1 - highOpen;
        } else {
            return null;
        }
        FloatKind kind = value.kind();
        boolean narrowBelow = c == 1L << (kind.precision() - 1) && q > kind.minExponent();
        int k = narrowBelow ? PowersOfTen.log10OfThreeQuartersPowerOfTwo(q) : PowersOfTen.log10OfPowerOfTwo(q);

        // The value and the interval's ends, in quarters of 10^k. Here 1 ≤ shift ≤ 4.
        int shift = q + PowersOfTen.log2(-k) + 1;
        long center = PowersOfTen.multiply((4 * c) << shift, -k);
        long low = PowersOfTen.multiply((4 * c - (narrowBelow ? 1 : 2)) << shift, -k);
        long high = PowersOfTen.multiply((4 * c + 2) << shift, -k);
        if ((center | low | high) < 0) {
            return null;
        }
        low += lowOpen;
        high -= highOpen;

        long below = center >> 2;
        long tens = below / 10;
        boolean tenBelowInside = low <= 40 * tens;
        boolean tenAboveInside = 40 * tens + 40 <= high;
        // Under ten units, a multiple of ten is no shorter than the other candidates.
        if (tens > 0 && tenBelowInside != tenAboveInside) {
            return Longs.withoutTrailingZeros(value.negative(), tenBelowInside ? tens : tens + 1, k + 1);
        }
        boolean belowInside = low <= 4 * below;
        boolean aboveInside = 4 * below + 4 <= high;
        boolean up = belowInside == aboveInside ? (center & 3) + (below & 1) > 2 : aboveInside;
        return Longs.withoutTrailingZeros(value.negative(), up ? below + 1 : below, k);
    }
}
