package dev.numerals.digits;

import dev.numerals.Rounding;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A binary float type: {@code significand × 2^exponent}, with {@code significand < 2^precision}. */
public record FloatKind(String name, int precision, int minExponent, int maxExponent) implements ValueType {
    public static final FloatKind HALF = ieee("half", 11, 5);
    public static final FloatKind REAL = ieee("real", 24, 8);
    public static final FloatKind DOUBLE = ieee("double", 53, 11);
    public static final FloatKind QUAD = ieee("quad", 113, 15);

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
        return round(value, Rounding.HALF_EVEN);
    }

    /** Rounds once. A result past the greatest value, were the exponent unbounded, is an infinity. */
    public Value round(Exact value, Rounding mode) {
        Magnitude magnitude = value.magnitude();
        if (magnitude.isZero()) {
            return valueOf(value.negative(), BigInteger.ZERO, minExponent);
        }
        double log2 = magnitude.log2();
        // The margin is what writing the float will need, so that whatever is read can be written.
        Limits.check(
                maxExponent != UNBOUNDED || Math.abs(log2) <= Limits.WORKING_BITS - 2 * Limits.FLOAT_BITS,
                Limits.WORK_TOO_LARGE);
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

    /** {@link #round}'s answer in {@code long}s, by Eisel and Lemire's method carried over to every mode; or null. */
    @Nullable
    Value roundFast(SmallDecimal value, Rounding mode) {
        int p = value.exponent();
        if (!fitsDouble() || p < PowersOfTen.MIN || p > PowersOfTen.MAX) {
            return null;
        }
        if (value.isZero()) {
            return new FloatValue.Small(this, value.negative(), 0, minExponent);
        }
        int spare = Long.numberOfLeadingZeros(value.unscaled()) - 1;
        long product = PowersOfTen.multiply(value.unscaled() << spare, p);
        if (product == PowersOfTen.UNDECIDED) {
            return null;
        }
        int productExponent = PowersOfTen.log2(p) + 1 - spare;
        int order = productExponent + Long.SIZE - Long.numberOfLeadingZeros(product);
        int exponent = Math.max(minExponent, order - precision);
        long quarters = PowersOfTen.shiftToOdd(product, exponent - productExponent - 2);
        long significand = quarters >> 2;
        significand += Tail.ofBits(quarters).roundsAway(mode, value.negative(), significand, 2) ? 1 : 0;
        int carry = (int) (significand >>> precision);
        return exponent + carry > maxExponent
                ? NonFinite.infinity(value.negative())
                : new FloatValue.Small(this, value.negative(), significand >> carry, exponent + carry);
    }

    /** The value with these bits, for a kind of up to 64. */
    Value decode(boolean negative, long magnitudeBits) {
        long hidden = 1L << (precision - 1);
        long fraction = magnitudeBits & (hidden - 1);
        int biased = (int) (magnitudeBits >>> (precision - 1));
        if (biased == 0) {
            return new FloatValue.Small(this, negative, fraction, minExponent);
        }
        int exponent = minExponent + biased - 1;
        if (exponent > maxExponent) {
            return fraction == 0 ? NonFinite.infinity(negative) : NonFinite.NAN;
        }
        return new FloatValue.Small(this, negative, hidden | fraction, exponent);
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
