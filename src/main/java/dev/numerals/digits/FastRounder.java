package dev.numerals.digits;

import dev.numerals.Rounding;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** {@link Rounder}'s answer in {@code long}s, for decimal results of up to 18 digits. It declines with null. */
public final class FastRounder {
    private static final int LONG_DECIMAL_BITS = 256;

    private FastRounder() {}

    /** The digits to show, trailing zeros included, for a value that {@link DigitRule#interpret} has seen. */
    public static @Nullable SmallDecimal round(Finite value, DigitRule rule) {
        if (rule.base() != 10) {
            return null;
        }
        if (value instanceof FloatValue.Small small) {
            return roundFloat(small, rule);
        }
        if (value instanceof SmallDecimal decimal) {
            return roundDecimal(decimal, rule);
        }
        return value instanceof Exact exact ? roundLongDecimal(exact, rule) : null;
    }

    /**
     * A quotient or an average in SQL has 20 to 40 digits. One division cuts it to a {@code long} whose last digit is 1
     * if anything was dropped, and that rounds as the whole does wherever it loses two digits or more.
     */
    private static @Nullable SmallDecimal roundLongDecimal(Exact value, DigitRule rule) {
        Magnitude digits = value.magnitude();
        int bits = digits.numerator().bitLength();
        Precision.Kind kind = rule.precision().kind();
        if ((kind != Precision.Kind.PLACES && kind != Precision.Kind.SIGNIFICANT)
                || !digits.isDigitsIn(10)
                || Math.abs(digits.exponent()) > SmallDecimal.MAX_EXPONENT
                || bits > LONG_DECIMAL_BITS
                || bits < Long.SIZE - 5) {
            return null;
        }
        int dropped = PowersOfTen.log10OfPowerOfTwo(bits) + 2 - Longs.SAFE_DIGITS;
        BigInteger[] parts = digits.numerator().divideAndRemainder(Integers.power(10, dropped));
        SmallDecimal cut = new SmallDecimal(
                value.negative(), parts[0].longValue() * 10 + parts[1].signum(), (int) digits.exponent() + dropped - 1);
        int count = rule.precision().count();
        int lost = kind == Precision.Kind.PLACES ? -count - cut.exponent() : Longs.digitCount(cut.unscaled()) - count;
        return lost >= 2 ? roundDecimal(cut, rule) : null;
    }

    private static @Nullable SmallDecimal roundDecimal(SmallDecimal value, DigitRule rule) {
        int count = rule.precision().count();
        Precision.Kind kind = rule.precision().kind();
        if (kind == Precision.Kind.PLACES) {
            return toPosition(value, -count, rule.rounding());
        }
        if (kind == Precision.Kind.SIGNIFICANT) {
            int order = value.isZero() ? 1 : Longs.digitCount(value.unscaled()) + value.exponent();
            SmallDecimal rounded = toPosition(value, order - count, rule.rounding());
            return rounded == null ? null : withoutCarry(rounded, count);
        }
        if (kind == Precision.Kind.FREE) {
            return value;
        }
        return kind == Precision.Kind.STEP
                ? null
                : Longs.withoutTrailingZeros(value.negative(), value.unscaled(), value.exponent());
    }

    static @Nullable SmallDecimal toPosition(SmallDecimal value, int position, Rounding mode) {
        int dropped = position - value.exponent();
        long unscaled = value.unscaled();
        if (dropped == 0) {
            return value;
        }
        if (Math.abs(position) > SmallDecimal.MAX_EXPONENT || dropped > Longs.SAFE_DIGITS) {
            return null;
        }
        if (dropped < 0) {
            return Longs.digitCount(unscaled) - dropped > Longs.SAFE_DIGITS
                    ? null
                    : new SmallDecimal(value.negative(), unscaled * Longs.powerOfTen(-dropped), position);
        }
        long unit = Longs.powerOfTen(dropped);
        long kept = Longs.withoutLastDigits(unscaled, dropped);
        long rest = unscaled - kept * unit;
        Tail tail = Tail.of(rest, unit);
        return rounded(value.negative(), kept, tail, position, mode);
    }

    private static @Nullable SmallDecimal roundFloat(FloatValue.Small value, DigitRule rule) {
        Precision.Kind kind = rule.precision().kind();
        if (kind == Precision.Kind.DEFAULT || kind == Precision.Kind.SHORT) {
            return Schubfach.shortest(value, rule.readBack());
        }
        if (kind == Precision.Kind.FREE || kind == Precision.Kind.STEP) {
            return null;
        }
        if (value.isZero()) {
            return roundDecimal(new SmallDecimal(value.negative(), 0, 0), rule);
        }
        int count = rule.precision().count();
        // The value has this many digits before the point, or one more.
        int order = PowersOfTen.log10OfPowerOfTwo(
                        Long.SIZE - 1 - Long.numberOfLeadingZeros(value.significand()) + value.exponent())
                + 1;
        int position = kind == Precision.Kind.PLACES ? -count : order - count;
        long quarters = PowersOfTen.scale(value.significand(), value.exponent() + 2, -position);
        // A unit wider than the float's own leaves no room for both neighbours in its interval. So if that holds one
        // digit earlier, every digit asked for is significant.
        boolean mayLackDigits =
                !rule.precision().keepsPlaces() && position < PowersOfTen.log10OfPowerOfTwo(value.exponent());
        if (quarters == PowersOfTen.UNDECIDED || mayLackDigits) {
            return null;
        }
        if (kind == Precision.Kind.PLACES) {
            return rounded(value.negative(), quarters >> 2, Tail.ofBits(quarters), position, rule.rounding());
        }
        if (Longs.digitCount(quarters >> 2) > count) {
            quarters = (quarters / 10) | (quarters % 10 == 0 ? 0 : 1);
            position++;
        }
        return withoutCarry(
                rounded(value.negative(), quarters >> 2, Tail.ofBits(quarters), position, rule.rounding()), count);
    }

    private static SmallDecimal rounded(boolean negative, long kept, Tail tail, int position, Rounding mode) {
        return new SmallDecimal(negative, tail.roundsAway(mode, negative, kept, 10) ? kept + 1 : kept, position);
    }

    private static SmallDecimal withoutCarry(SmallDecimal value, int count) {
        return Longs.digitCount(value.unscaled()) > count
                ? new SmallDecimal(value.negative(), value.unscaled() / 10, value.exponent() + 1)
                : value;
    }
}
