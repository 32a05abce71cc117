package dev.numerals.digits;

import dev.numerals.Rounding;
import org.jspecify.annotations.Nullable;

/** {@link Rounder}'s answer in {@code long}s, for decimal results of up to 18 digits. It declines with null. */
public final class FastRounder {
    private FastRounder() {}

    /** The digits to show, trailing zeros included, for a value that {@link DigitRule#interpret} has seen. */
    public static @Nullable SmallDecimal round(Finite value, DigitRule rule) {
        if (rule.base() != 10) {
            return null;
        }
        if (value instanceof FloatValue.Small small) {
            return roundFloat(small, rule);
        }
        return value instanceof SmallDecimal decimal ? roundDecimal(decimal, rule) : null;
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
        long kept = unscaled / unit;
        long rest = unscaled - kept * unit;
        Tail tail = rest == 0 ? Tail.ZERO : Tail.againstHalf(Long.compare(2 * rest, unit));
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
        if (quarters == PowersOfTen.UNDECIDED || position < PowersOfTen.log10OfPowerOfTwo(value.exponent())) {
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
