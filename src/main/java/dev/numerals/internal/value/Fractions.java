package dev.numerals.internal.value;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Limits;
import dev.numerals.internal.math.Integers;
import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.Remainder;
import dev.numerals.internal.math.RoundMode;
import java.math.BigInteger;

/** Lowest terms, and best approximations by continued fractions. Results are plain quotients in lowest terms. */
public final class Fractions {
    /** No side within the limit has more bits, in any base up to 36. It bounds the quadratic steps. */
    private static final int SIDE_BITS = 52_000;

    private Fractions() {}

    public static Magnitude lowestTerms(Magnitude value) {
        if (value.isZero()) {
            return Magnitude.ZERO;
        }
        checkSize(value);
        BigInteger common = value.numerator().gcd(value.denominator());
        BigInteger top = value.numerator().divide(common);
        BigInteger bottom = value.denominator().divide(common);
        // The power is cancelled prime by prime, since a gcd of two long integers is quadratic.
        boolean raises = value.exponent() > 0;
        for (Integers.PrimePower factor : Integers.primesOf(value.radix())) {
            long copies = Math.abs(value.exponent()) * factor.multiplicity();
            Integers.Reduced cancelled = Integers.removeFactor(raises ? bottom : top, factor.prime(), copies);
            BigInteger left = Integers.power(factor.prime(), copies - cancelled.copies());
            top = raises ? top.multiply(left) : cancelled.rest();
            bottom = raises ? cancelled.rest() : bottom.multiply(left);
        }
        Limits.check(Math.max(top.bitLength(), bottom.bitLength()) <= SIDE_BITS, Cause.FRACTION_TOO_LONG);
        return Magnitude.of(top, bottom);
    }

    private static void checkSize(Magnitude value) {
        int shorter =
                Math.min(value.numerator().bitLength(), value.denominator().bitLength());
        Limits.check(Math.abs(value.log2()) <= SIDE_BITS && shorter <= 2 * SIDE_BITS, Cause.FRACTION_TOO_LONG);
    }

    /** The fraction, if neither side has more digits in the base than the limit. */
    public static Magnitude withinLimit(Magnitude fraction, int base) {
        BigInteger longer = fraction.numerator().max(fraction.denominator());
        Limits.check(Magnitude.of(longer, BigInteger.ONE).order(base) <= Limits.BLOCK_DIGITS, Cause.FRACTION_TOO_LONG);
        return fraction;
    }

    /** The fraction with the least denominator inside an interval. */
    public static Magnitude simplest(Interval interval) {
        checkSize(interval.center());
        return simplest(interval.low(), interval.lowClosed(), interval.high(), interval.highClosed());
    }

    /** The fraction with the least denominator between two bounds, which must enclose something. */
    static Magnitude simplest(Magnitude from, boolean fromClosed, Magnitude to, boolean toClosed) {
        Magnitude low = from.expanded();
        Magnitude high = to.expanded();
        Limits.check(
                Math.max(low.denominator().bitLength(), high.denominator().bitLength()) <= 3 * SIDE_BITS,
                Cause.FRACTION_TOO_LONG);
        boolean lowClosed = fromClosed;
        boolean highClosed = toClosed;
        Convergents convergents = new Convergents();
        while (true) {
            BigInteger[] split = low.numerator().divideAndRemainder(low.denominator());
            if (split[1].signum() == 0 && lowClosed) {
                return convergents.endingIn(split[0]);
            }
            // An open end at an integer turns into a denominator of zero, which compares as infinite here.
            BigInteger highRest = high.numerator().subtract(split[0].multiply(high.denominator()));
            if (highRest.compareTo(high.denominator()) >= (highClosed ? 0 : 1)) {
                return convergents.endingIn(split[0].add(BigInteger.ONE));
            }
            convergents.append(split[0]);
            Magnitude nextLow = Magnitude.of(high.denominator(), highRest);
            high = Magnitude.of(low.denominator(), split[1]);
            low = nextLow;
            boolean wasLowClosed = lowClosed;
            lowClosed = highClosed;
            highClosed = wasLowClosed;
        }
    }

    /** Rounds to a neighbour whose denominator is at most the bound. Half-even breaks a tie for the simpler one. */
    public static Magnitude bounded(Exact value, BigInteger bound, RoundMode mode) {
        Magnitude target = lowestTerms(value.magnitude());
        if (target.denominator().compareTo(bound) <= 0) {
            return target;
        }
        Convergents convergents = new Convergents();
        BigInteger dividend = target.numerator();
        BigInteger divisor = target.denominator();
        while (true) {
            BigInteger[] split = dividend.divideAndRemainder(divisor);
            if (convergents.endingIn(split[0]).denominator().compareTo(bound) > 0) {
                break;
            }
            convergents.append(split[0]);
            dividend = divisor;
            divisor = split[1];
        }
        Magnitude one = convergents.last;
        Magnitude other = convergents.endingIn(
                bound.subtract(convergents.previous.denominator()).divide(one.denominator()));
        Magnitude lower = one.compareTo(other) < 0 ? one : other;
        Magnitude upper = one.compareTo(other) < 0 ? other : one;
        Remainder remainder = Remainder.againstHalf(target.distanceTo(lower).compareTo(target.distanceTo(upper)));
        int simpler = lower.denominator().compareTo(upper.denominator());
        // Stands for the last digit: even, and so kept on a tie, when the lower neighbour is the simpler one.
        long kept = simpler == 0 ? lower.numerator().mod(BigInteger.TEN).longValue() : simpler < 0 ? 0 : 1;
        return remainder.roundsAway(mode, value.negative(), kept, 10) ? upper : lower;
    }

    /** The last two convergents of a continued fraction that grows term by term. */
    private static final class Convergents {
        private Magnitude previous = Magnitude.of(BigInteger.ZERO, BigInteger.ONE);
        private Magnitude last = Magnitude.of(BigInteger.ONE, BigInteger.ZERO);

        Magnitude endingIn(BigInteger term) {
            return Magnitude.of(
                    term.multiply(last.numerator()).add(previous.numerator()),
                    term.multiply(last.denominator()).add(previous.denominator()));
        }

        void append(BigInteger term) {
            Magnitude next = endingIn(term);
            Limits.check(next.denominator().bitLength() <= SIDE_BITS, Cause.FRACTION_TOO_LONG);
            previous = last;
            last = next;
        }
    }
}
