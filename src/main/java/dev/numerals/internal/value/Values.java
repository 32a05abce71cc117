package dev.numerals.internal.value;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Limits;
import dev.numerals.internal.math.Longs;
import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.Register;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The JDK's number types as values, and back. */
public final class Values {
    private Values() {}

    public static Value of(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return FloatKind.DOUBLE.decode(bits < 0, bits & Long.MAX_VALUE);
    }

    public static Value of(float value) {
        int bits = Float.floatToRawIntBits(value);
        return FloatKind.REAL.decode(bits < 0, bits & Integer.MAX_VALUE);
    }

    public static Finite of(long value) {
        return value == Long.MIN_VALUE
                ? Exact.of(BigInteger.valueOf(value), BigInteger.ONE)
                : new SmallDecimal(value < 0, Math.abs(value), 0);
    }

    public static Finite of(BigInteger value) {
        return value.bitLength() < Long.SIZE ? of(value.longValue()) : Exact.of(checked(value), BigInteger.ONE);
    }

    public static Finite of(BigDecimal value) {
        int scale = value.scale();
        if (scale >= -Register.MAX_EXPONENT
                && scale <= Register.MAX_EXPONENT
                && value.precision() <= Longs.SAFE_DIGITS) {
            // Unlike unscaledValue(), this builds no BigInteger.
            long unscaled = value.scaleByPowerOfTen(scale).longValue();
            return new SmallDecimal(unscaled < 0, Math.abs(unscaled), -scale);
        }
        return new Exact(
                value.signum() < 0,
                Magnitude.ofDigits(checked(value.unscaledValue()).abs(), 10, -(long) scale));
    }

    public static Exact of(BigInteger numerator, BigInteger positiveDenominator) {
        return Exact.of(checked(numerator), checked(positiveDenominator));
    }

    /** Null for anything but the JDK's own number classes. */
    public static @Nullable Value ofJdkNumber(Object number) {
        if (number instanceof Double boxed) {
            return of(boxed.doubleValue());
        }
        if (number instanceof BigDecimal decimal) {
            return of(decimal);
        }
        if (number instanceof Long || number instanceof Integer || number instanceof Short || number instanceof Byte) {
            return of(((Number) number).longValue());
        }
        if (number instanceof Float boxed) {
            return of(boxed.floatValue());
        }
        return number instanceof BigInteger integer ? of(integer) : null;
    }

    private static BigInteger checked(BigInteger integer) {
        if (integer.bitLength() > Limits.WORKING_BITS) {
            throw Cause.WORK_TOO_LARGE.exception();
        }
        return integer;
    }

    /** For a half, a real, a double or a value without digits. */
    public static double toDouble(Value value) {
        if (value instanceof FloatValue.Small small) {
            FloatKind kind = FloatKind.DOUBLE;
            // Adding the hidden bit to the exponent field makes one formula serve subnormals too.
            double magnitude = small.kind().precision() == kind.precision()
                    ? Double.longBitsToDouble(
                            ((long) (small.exponent() - kind.minExponent()) << 52) + small.significand())
                    : Math.scalb((double) small.significand(), small.exponent());
            return small.negative() ? -magnitude : magnitude;
        }
        return value == NonFinite.NAN
                ? Double.NaN
                : value.negative() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** For a value converted to decimal, integer or bigint. */
    public static BigDecimal toBigDecimal(Value value) {
        if (value instanceof SmallDecimal small) {
            return BigDecimal.valueOf(small.negative() ? -small.unscaled() : small.unscaled(), -small.exponent());
        }
        Exact exact = ((Finite) value).exact();
        return new BigDecimal(
                exact.signedNumerator(), Math.toIntExact(-exact.magnitude().exponent()));
    }

    /** For a value converted to bigint. */
    public static long toLong(Value value) {
        if (value instanceof SmallDecimal small) {
            return small.negative() ? -small.unscaled() : small.unscaled();
        }
        return ((Finite) value).exact().signedNumerator().longValueExact();
    }
}
