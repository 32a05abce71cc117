package dev.numerals.internal.value;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Limits;
import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.PowersOfTen;
import dev.numerals.internal.math.Remainder;
import dev.numerals.internal.math.RoundMode;
import java.math.BigInteger;

/** A binary float type: {@code significand × 2^exponent}, with {@code significand < 2^precision}. */
public record FloatKind(String name, int precision, int minExponent, int maxExponent) implements ValueType {
    public static final FloatKind HALF = ieee("half", 11, 5);
    public static final FloatKind REAL = ieee("real", 24, 8);
    public static final FloatKind DOUBLE = ieee("double", 53, 11);
    public static final FloatKind QUAD = ieee("quad", 113, 15);

    /** What {@link #roundFast} gives where it has no answer. */
    public static final long DECLINED = -1;

    /** Never reached: the limit on the working size comes first. */
    private static final int UNBOUNDED = Integer.MAX_VALUE / 2;

    private static FloatKind ieee(String name, int precision, int exponentBits) {
        int bias = (1 << (exponentBits - 1)) - 1;
        return new FloatKind(name, precision, 2 - bias - precision, bias + 1 - precision);
    }

    /** N bits, with no subnormals and no overflow. */
    public static FloatKind binary(int bits) {
        return new FloatKind("binary(" + bits + ")", bits, -UNBOUNDED, UNBOUNDED);
    }

    /** The nearest value, or an infinity beyond the range. */
    public Value nearest(Exact value) {
        return round(value, RoundMode.HALF_EVEN);
    }

    /** Rounds once. A result past the greatest value, were the exponent unbounded, is an infinity. */
    public Value round(Exact value, RoundMode mode) {
        Magnitude magnitude = value.magnitude();
        if (magnitude.isZero()) {
            return valueOf(value.negative(), BigInteger.ZERO, minExponent);
        }
        double log2 = magnitude.log2();
        // The margin is what writing the float will need, so that whatever is read can be written.
        Limits.check(
                maxExponent != UNBOUNDED || Math.abs(log2) <= Limits.WORKING_BITS - 2 * Limits.FLOAT_BITS,
                Cause.WORK_TOO_LARGE);
        if (log2 > maxExponent + precision + Magnitude.LOG_SLACK) {
            return NonFinite.infinity(value.negative());
        }
        int exponent = minExponent;
        if (log2 > minExponent) {
            magnitude = magnitude.inRadix(2);
            exponent = (int) Math.max(minExponent, magnitude.order(2) - precision);
        }
        BigInteger significand = magnitude.cut(2, exponent).rounded(mode, value.negative(), 2);
        int carry = significand.bitLength() > precision ? 1 : 0;
        return exponent + carry > maxExponent
                ? NonFinite.infinity(value.negative())
                : valueOf(value.negative(), significand.shiftRight(carry), exponent + carry);
    }

    /**
     * {@link #round}'s answer in {@code long}s, by Eisel and Lemire's method carried over to every mode: the bits of the
     * float below its sign. It is {@link #DECLINED} also on overflow.
     */
    public long roundFast(boolean negative, long digits, int power, RoundMode mode) {
        if (!fitsDouble() || power < PowersOfTen.MIN || power > PowersOfTen.MAX) {
            return DECLINED;
        }
        if (digits == 0) {
            return 0;
        }
        int spare = Long.numberOfLeadingZeros(digits) - 1;
        long product = PowersOfTen.multiply(digits << spare, power);
        if (product == PowersOfTen.UNDECIDED) {
            return DECLINED;
        }
        int productExponent = PowersOfTen.log2(power) + 1 - spare;
        int order = productExponent + Long.SIZE - Long.numberOfLeadingZeros(product);
        int exponent = Math.max(minExponent, order - precision);
        long quarters = PowersOfTen.shiftToOdd(product, exponent - productExponent - 2);
        long significand = quarters >> 2;
        Remainder remainder = Remainder.ofBits(quarters);
        if (remainder.isRefusedBy(mode)) {
            return DECLINED;
        }
        significand += remainder.roundsAwayUnlessRefused(mode, negative, significand, 2) ? 1 : 0;
        // The hidden bit, and a carry, add to the exponent's field, so one formula serves subnormals too.
        return exponent + (significand >>> precision) > maxExponent
                ? DECLINED
                : ((long) (exponent - minExponent) << (precision - 1)) + significand;
    }

    /** The value with these bits below its sign, for a kind of up to 64. */
    public Value decode(boolean negative, long magnitudeBits) {
        if (isFinite(magnitudeBits)) {
            return decodeFinite(negative, magnitudeBits);
        }
        return significandOf(magnitudeBits) == 1L << (precision - 1) ? NonFinite.infinity(negative) : NonFinite.NAN;
    }

    public FloatValue decodeFinite(boolean negative, long magnitudeBits) {
        return new FloatValue.Small(this, negative, significandOf(magnitudeBits), exponentOf(magnitudeBits));
    }

    public boolean isFinite(long magnitudeBits) {
        return exponentOf(magnitudeBits) <= maxExponent;
    }

    public long significandOf(long magnitudeBits) {
        long hidden = 1L << (precision - 1);
        return magnitudeBits < hidden ? magnitudeBits : hidden | (magnitudeBits & (hidden - 1));
    }

    public int exponentOf(long magnitudeBits) {
        return minExponent + Math.max(0, (int) (magnitudeBits >>> (precision - 1)) - 1);
    }

    private FloatValue valueOf(boolean negative, BigInteger significand, int exponent) {
        return fitsDouble()
                ? new FloatValue.Small(this, negative, significand.longValue(), exponent)
                : new FloatValue.Wide(this, new Exact(negative, Magnitude.ofDigits(significand, 2, exponent)));
    }

    private boolean fitsDouble() {
        return maxExponent <= DOUBLE.maxExponent;
    }

    @Override
    public String toString() {
        return name;
    }
}
