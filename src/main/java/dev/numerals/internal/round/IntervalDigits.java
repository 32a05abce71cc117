package dev.numerals.internal.round;

import dev.numerals.internal.math.Integers;
import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.RoundMode;
import dev.numerals.internal.math.Truncation;
import dev.numerals.internal.value.Interval;
import java.math.BigInteger;

/**
 * How many digits it takes to stay inside an interval. One division cuts the center at a position finer than the
 * interval, so the integers inside lie within a small offset of the cut. Among those up to the cut, and among those
 * above it, the one with the most trailing zeros says how many digits can go when rounding that way.
 */
final class IntervalDigits {
    private static final int NEVER = -1;

    private final int base;
    private final long position;
    private final Truncation center;
    private final int length;

    /** The most digits that can go, rounding down and rounding up; or {@link #NEVER}. */
    private final int spareBelow;

    private final int spareAbove;

    IntervalDigits(Interval interval, int base) {
        this.base = base;
        Magnitude quarter = interval.quarterUnit().inRadix(base);
        position = quarter.order(base) - 2;
        Magnitude step = quarter.timesPower(base, -position).expanded();
        BigInteger divisor = step.denominator();
        BigInteger[] parts = interval.center()
                .numerator()
                .shiftLeft(2)
                .multiply(step.numerator())
                .divideAndRemainder(divisor);
        center = new Truncation(parts[0], Truncation.divide(parts[1], divisor).remainder());
        length = (int) Magnitude.of(parts[0], BigInteger.ONE).order(base);

        BigInteger low = parts[1].subtract(step.numerator().multiply(BigInteger.valueOf(interval.below())));
        BigInteger high = parts[1].add(step.numerator().multiply(BigInteger.valueOf(interval.above())));
        long lastOutside = lastUpTo(low, divisor, !interval.lowClosed());
        long lastInside = lastUpTo(high, divisor, interval.highClosed());
        spareBelow = spareDigits(lastOutside, 0);
        spareAbove = spareDigits(0, lastInside);
    }

    /** The greatest integer below the quotient, or at it if that is allowed. */
    private static long lastUpTo(BigInteger dividend, BigInteger divisor, boolean inclusive) {
        BigInteger[] parts = (inclusive ? dividend : dividend.subtract(BigInteger.ONE)).divideAndRemainder(divisor);
        return parts[0].longValueExact() - (parts[1].signum() < 0 ? 1 : 0);
    }

    /** The most trailing zeros of an integer above the cut plus {@code from}, and up to the cut plus {@code to}. */
    private int spareDigits(long from, long to) {
        if (from >= to) {
            return NEVER;
        }
        // At most one integer of the range is a multiple of a power that exceeds its size.
        int zeros = 0;
        long power = 1;
        for (; power <= to - from; power *= base) {
            zeros++;
        }
        BigInteger[] top = center.units().add(BigInteger.valueOf(to)).divideAndRemainder(BigInteger.valueOf(power));
        boolean holdsMultiple = top[1].longValue() < to - from;
        long most = holdsMultiple
                ? zeros + Integers.removeFactor(top[0], base, length).copies()
                : zeros - 1;
        return (int) Math.min(most, length - 1);
    }

    /** The count from which both neighbours read back, for an interval that reaches both ways. */
    int significant() {
        return length - Math.min(spareBelow, spareAbove);
    }

    /** The fewest digits inside; of those the closest, and on a tie the even one. */
    Magnitude shortest() {
        int dropped = Math.max(spareBelow, spareAbove);
        RoundMode choice =
                spareBelow == spareAbove ? RoundMode.HALF_EVEN : spareBelow == dropped ? RoundMode.DOWN : RoundMode.UP;
        BigInteger unit = Integers.power(base, dropped);
        // Quarters, with the lowest one set for any rest, round as the exact value does.
        Truncation cut = Truncation.divide(
                center.units()
                        .shiftLeft(2)
                        .add(BigInteger.valueOf(center.remainder().bits())),
                unit.shiftLeft(2));
        return Magnitude.ofDigits(cut.rounded(choice, false, base), base, position + dropped);
    }
}
