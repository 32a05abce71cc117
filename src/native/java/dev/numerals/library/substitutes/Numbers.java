package dev.numerals.library.substitutes;

import static dev.numerals.library.substitutes.Replaces.Kind.INSTANCE_METHOD;

import dev.numerals.internal.math.Radix;
import java.math.BigDecimal;
import java.math.BigInteger;

public final class Numbers {
    private static final String MATH = "java.lang.Math";
    private static final String INTEGER = "java.lang.Integer";
    private static final String LONG = "java.lang.Long";

    private Numbers() {}

    @Replaces(value = MATH, missing = true)
    public static long multiplyHigh(long a, long b) {
        return Intrinsics.multiplyHigh(a, b);
    }

    /** TeaVM's sends a negative tie away from zero. */
    @Replaces(MATH)
    public static long round(double value) {
        double floor = Math.floor(value);
        return (long) (value - floor >= 0.5 ? floor + 1 : floor);
    }

    @Replaces(MATH)
    public static double scalb(double value, int power) {
        return Intrinsics.scale(value, power);
    }

    @Replaces(LONG)
    public static int numberOfLeadingZeros(long bits) {
        return Intrinsics.leadingZeros(bits);
    }

    @Replaces(INTEGER)
    public static int numberOfLeadingZeros(int bits) {
        return Intrinsics.leadingZeros(bits & 0xFFFF_FFFFL) - Integer.SIZE;
    }

    @Replaces(LONG)
    public static int numberOfTrailingZeros(long bits) {
        return Intrinsics.trailingZeros(bits);
    }

    @Replaces(INTEGER)
    public static int numberOfTrailingZeros(int bits) {
        return Intrinsics.trailingZeros(bits | 1L << Integer.SIZE);
    }

    /** TeaVM's takes off nine digits at a time, which is a second's work on the longest numbers. */
    @Replaces(value = "java.math.BigInteger", kind = INSTANCE_METHOD)
    public static String toString(BigInteger value) {
        if (value.bitLength() < Long.SIZE) {
            return Long.toString(value.longValue());
        }
        String digits = new String(Radix.toDigits(value.abs(), 10));
        return value.signum() < 0 ? "-" + digits : digits;
    }

    /** TeaVM's rounds up whenever a dropped bit is set. */
    @Replaces(value = "java.math.BigInteger", kind = INSTANCE_METHOD)
    public static double doubleValue(BigInteger value) {
        BigInteger size = value.abs();
        int dropped = Math.max(0, size.bitLength() - (Long.SIZE - 1));
        // The last of 63 bits stands for all that are dropped, so that one rounding is right.
        long head = size.shiftRight(dropped).longValue() | (dropped > 0 && size.getLowestSetBit() < dropped ? 1 : 0);
        return Math.scalb((double) (value.signum() * head), dropped);
    }

    /** TeaVM's goes through a double, and so finds 18 digits in 99999999999999999. */
    @Replaces(value = "java.math.BigDecimal", kind = INSTANCE_METHOD)
    public static int precision(BigDecimal value) {
        BigInteger unscaled = value.unscaledValue().abs();
        int bits = unscaled.bitLength();
        if (bits < Long.SIZE) {
            int digits = 1;
            for (long rest = unscaled.longValue(); rest >= 10; rest /= 10) {
                digits++;
            }
            return digits;
        }
        // 2^(bits - 1) <= unscaled < 2^bits, so it has this many digits or one more.
        int digits = 1 + (int) ((bits - 1) * 0.3010299956639812);
        return unscaled.compareTo(BigInteger.TEN.pow(digits)) < 0 ? digits : digits + 1;
    }
}
