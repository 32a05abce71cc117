package dev.numerals.internal.round;

import dev.numerals.internal.math.Integers;
import dev.numerals.internal.math.Longs;
import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.PowersOfTen;
import dev.numerals.internal.math.Register;
import dev.numerals.internal.math.Remainder;
import dev.numerals.internal.math.RoundMode;
import dev.numerals.internal.value.Exact;
import dev.numerals.internal.value.Finite;
import dev.numerals.internal.value.FloatKind;
import dev.numerals.internal.value.FloatValue;
import dev.numerals.internal.value.SmallDecimal;
import java.math.BigInteger;

/**
 * {@link Rounder}'s answer in {@code long}s, for decimal results of up to 18 digits. It leaves the digits to show,
 * trailing zeros included, in a register. It declines with false, and the register then holds nothing of use.
 */
public final class FastRounder {
    private static final int LONG_DECIMAL_BITS = 256;

    private FastRounder() {}

    /** For a value that {@link DigitRule#interpret} has seen. */
    public static boolean round(Finite value, DigitRule rule, Register result) {
        if (rule.base() != 10) {
            return false;
        }
        if (value instanceof FloatValue.Small small) {
            result.negative = small.negative();
            return roundFloat(small.kind(), small.significand(), small.exponent(), rule, result);
        }
        if (value instanceof SmallDecimal decimal) {
            decimal.copyTo(result);
            return roundDecimal(result, rule);
        }
        return value instanceof Exact exact && roundLongDecimal(exact, rule, result);
    }

    /**
     * A quotient or an average in SQL has 20 to 40 digits. One division cuts it to a {@code long} whose last digit is 1
     * if anything was dropped, and that rounds as the whole does wherever it loses two digits or more.
     */
    private static boolean roundLongDecimal(Exact value, DigitRule rule, Register result) {
        Magnitude digits = value.magnitude();
        int bits = digits.numerator().bitLength();
        Precision.Kind kind = rule.precision().kind();
        if ((kind != Precision.Kind.PLACES && kind != Precision.Kind.SIGNIFICANT)
                || !digits.isDigitsIn(10)
                || Math.abs(digits.exponent()) > Register.MAX_EXPONENT
                || bits > LONG_DECIMAL_BITS
                || bits < Long.SIZE - 5) {
            return false;
        }
        int dropped = PowersOfTen.log10OfPowerOfTwo(bits) + 2 - Longs.SAFE_DIGITS;
        BigInteger[] parts = digits.numerator().divideAndRemainder(Integers.power(10, dropped));
        result.set(
                value.negative(), parts[0].longValue() * 10 + parts[1].signum(), (int) digits.exponent() + dropped - 1);
        return losesTwoDigits(result, rule) && roundDecimal(result, rule);
    }

    public static boolean losesTwoDigits(Register value, DigitRule rule) {
        int count = rule.precision().count();
        Precision.Kind kind = rule.precision().kind();
        return kind == Precision.Kind.PLACES
                ? -count - value.exponent >= 2
                : kind == Precision.Kind.SIGNIFICANT && Longs.digitCount(value.digits) - count >= 2;
    }

    /** Rounds an exact value in place, under a rule in base 10. */
    public static boolean roundDecimal(Register value, DigitRule rule) {
        int count = rule.precision().count();
        Precision.Kind kind = rule.precision().kind();
        if (kind == Precision.Kind.PLACES) {
            return toPosition(value, -count, rule.rounding());
        }
        if (kind == Precision.Kind.SIGNIFICANT) {
            int order = value.digits == 0 ? 1 : Longs.digitCount(value.digits) + value.exponent;
            boolean rounded = toPosition(value, order - count, rule.rounding());
            dropCarry(value, count);
            return rounded;
        }
        if (kind == Precision.Kind.DEFAULT || kind == Precision.Kind.SHORT) {
            value.dropTrailingZeros();
            return true;
        }
        return kind == Precision.Kind.FREE;
    }

    /** Rounds or pads in place to a whole number of {@code 10^position}. If it declines, nothing has changed. */
    static boolean toPosition(Register value, int position, RoundMode mode) {
        int dropped = position - value.exponent;
        long digits = value.digits;
        if (dropped == 0) {
            return true;
        }
        if (Math.abs(position) > Register.MAX_EXPONENT || dropped > Longs.SAFE_DIGITS) {
            return false;
        }
        if (dropped > 0) {
            long unit = Longs.powerOfTen(dropped);
            long kept = Longs.withoutLastDigits(digits, dropped);
            return keep(value, kept, Remainder.of(digits - kept * unit, unit), position, mode);
        }
        if (Longs.digitCount(digits) - dropped > Longs.SAFE_DIGITS) {
            return false;
        }
        value.digits = digits * Longs.powerOfTen(-dropped);
        value.exponent = position;
        return true;
    }

    /** Rounds {@code significand × 2^exponent}, whose sign is in the register already, under a rule in base 10. */
    public static boolean roundFloat(
            FloatKind floats, long significand, int exponent, DigitRule rule, Register result) {
        Precision precision = rule.precision();
        Precision.Kind kind = precision.kind();
        if (kind == Precision.Kind.DEFAULT || kind == Precision.Kind.SHORT) {
            return Schubfach.shortest(floats, significand, exponent, rule.readBack(), result);
        }
        if (kind != Precision.Kind.PLACES && kind != Precision.Kind.SIGNIFICANT) {
            return false;
        }
        if (significand == 0) {
            result.set(result.negative, 0, 0);
            return roundDecimal(result, rule);
        }
        int count = precision.count();
        // The value has this many digits before the point, or one more.
        int order =
                PowersOfTen.log10OfPowerOfTwo(Long.SIZE - 1 - Long.numberOfLeadingZeros(significand) + exponent) + 1;
        int position = kind == Precision.Kind.PLACES ? -count : order - count;
        long quarters = PowersOfTen.scale(significand, exponent + 2, -position);
        // A unit wider than the float's own leaves no room for both neighbours in its interval. So if that holds one
        // digit earlier, every digit asked for is significant.
        boolean mayLackDigits = !precision.keepsPlaces() && position < PowersOfTen.log10OfPowerOfTwo(exponent);
        if (quarters == PowersOfTen.UNDECIDED || mayLackDigits) {
            return false;
        }
        if (kind == Precision.Kind.PLACES) {
            return keep(result, quarters >> 2, Remainder.ofBits(quarters), position, rule.rounding());
        }
        if (Longs.digitCount(quarters >> 2) > count) {
            quarters = (quarters / 10) | (quarters % 10 == 0 ? 0 : 1);
            position++;
        }
        boolean rounded = keep(result, quarters >> 2, Remainder.ofBits(quarters), position, rule.rounding());
        dropCarry(result, count);
        return rounded;
    }

    private static boolean keep(Register value, long kept, Remainder remainder, int position, RoundMode mode) {
        if (remainder.isRefusedBy(mode)) {
            return false;
        }
        value.digits = remainder.roundsAwayUnlessRefused(mode, value.negative, kept, 10) ? kept + 1 : kept;
        value.exponent = position;
        return true;
    }

    private static void dropCarry(Register value, int count) {
        if (count <= Longs.SAFE_DIGITS && value.digits >= Longs.powerOfTen(count)) {
            value.digits /= 10;
            value.exponent++;
        }
    }
}
