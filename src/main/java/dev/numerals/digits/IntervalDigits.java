package dev.numerals.digits;

import dev.numerals.Rounding;
import java.math.BigInteger;

/**
 * How many digits it takes to stay inside an interval. The center and both ends are cut at a position finer than the
 * interval. The center's first {@code n} digits are then inside exactly when they differ from those of the last integer
 * below the interval, and one unit more is inside exactly when they differ from those of the last integer in it.
 */
final class IntervalDigits {
    private final Magnitude center;
    private final int base;
    private final long order;

    /** The least counts at which the center cut short, and that plus one unit, lie inside. */
    private final int enoughBelow;

    private final int enoughAbove;

    IntervalDigits(Interval interval, int base) {
        this.center = interval.center();
        this.base = base;
        long position = interval.quarterUnit().order(base) - 2;
        BigInteger lastInside = lastUpTo(interval.high().cut(base, position), interval.highClosed());
        BigInteger lastBelow = lastUpTo(interval.low().cut(base, position), !interval.lowClosed());
        BigInteger units = center.cut(base, position).units();
        char[] digits = Radix.toDigits(units, base);
        this.order = position + digits.length;
        this.enoughBelow = countUntilChanged(digits, lastBelow.subtract(units).longValueExact());
        this.enoughAbove = countUntilChanged(digits, lastInside.subtract(units).longValueExact());
    }

    private static BigInteger lastUpTo(Cut end, boolean inclusive) {
        return end.tail() == Tail.ZERO && !inclusive ? end.units().subtract(BigInteger.ONE) : end.units();
    }

    /** The count of digits up to the first one that adding the offset changes. */
    private int countUntilChanged(char[] digits, long offset) {
        int index = digits.length;
        for (long carry = offset; carry != 0 && index > 0; ) {
            carry = Math.floorDiv(digits[--index] - '0' + carry, base);
        }
        return offset == 0 ? Integer.MAX_VALUE : index + 1;
    }

    /** The count from which both neighbours read back, for an interval that reaches both ways. */
    int significant() {
        return Math.max(enoughBelow, enoughAbove);
    }

    /** The fewest digits inside; of those the closest, and on a tie the even one. */
    Magnitude shortest() {
        int count = Math.min(enoughBelow, enoughAbove);
        Cut cut = center.cut(base, order - count);
        Rounding choice =
                enoughBelow == enoughAbove ? Rounding.HALF_EVEN : enoughBelow == count ? Rounding.DOWN : Rounding.UP;
        return Magnitude.ofDigits(cut.rounded(choice, false, base), base, order - count);
    }
}
