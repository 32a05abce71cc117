package dev.numerals.internal.value;

import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.RoundMode;
import java.math.BigInteger;

/**
 * The magnitudes that round to {@code center}, a whole number of units. The reach on each side is counted in quarter
 * units, because the step below a power of two is half the step above it.
 */
public record Interval(Magnitude center, int below, boolean lowClosed, int above, boolean highClosed) {
    private static final BigInteger FOUR = BigInteger.valueOf(4);

    static Interval around(Exact value, RoundMode reading, boolean narrowBelow) {
        Magnitude center = value.magnitude();
        boolean even = !center.numerator().testBit(0);
        int down = narrowBelow ? 2 : 4;
        Interval point = new Interval(center, 0, true, 0, true);
        Interval fromBelow = new Interval(center, down, false, 0, true);
        Interval fromAbove = new Interval(center, 0, true, 4, false);
        return switch (reading) {
            case HALF_EVEN -> new Interval(center, down / 2, even, 2, even);
            case HALF_UP -> new Interval(center, down / 2, true, 2, false);
            case HALF_DOWN -> new Interval(center, down / 2, false, 2, true);
            case UP -> fromBelow;
            case DOWN -> fromAbove;
            case CEILING -> value.negative() ? fromAbove : fromBelow;
            case FLOOR -> value.negative() ? fromBelow : fromAbove;
            case UP05 -> even ? point : new Interval(center, down, false, 4, false);
            case NONE -> point;
        };
    }

    public boolean isPoint() {
        return below == 0 && above == 0;
    }

    Magnitude low() {
        return quarters(center.numerator().shiftLeft(2).subtract(BigInteger.valueOf(below)));
    }

    Magnitude high() {
        return quarters(center.numerator().shiftLeft(2).add(BigInteger.valueOf(above)));
    }

    public Magnitude quarterUnit() {
        return quarters(BigInteger.ONE);
    }

    public boolean contains(Magnitude other) {
        return other.compareTo(low()) >= (lowClosed ? 0 : 1) && high().compareTo(other) >= (highClosed ? 0 : 1);
    }

    private Magnitude quarters(BigInteger count) {
        return new Magnitude(count, FOUR, center.radix(), center.exponent());
    }
}
