package dev.numerals.digits;

import dev.numerals.Rounding;
import java.math.BigInteger;

/**
 * A finite binary float, {@code significand × 2^exponent}. The significand has all the kind's bits, unless the exponent
 * is the kind's least.
 */
public sealed interface FloatValue extends Approximate {
    FloatKind kind();

    /** A half, real or double. */
    record Small(FloatKind kind, boolean negative, long significand, int exponent) implements FloatValue {
        @Override
        public Exact exact() {
            return new Exact(negative, Magnitude.ofDigits(BigInteger.valueOf(significand), 2, exponent));
        }

        @Override
        public boolean isZero() {
            return significand == 0;
        }
    }

    /** A float that a double cannot hold. */
    record Wide(FloatKind kind, Exact exact) implements FloatValue {
        @Override
        public boolean negative() {
            return exact.negative();
        }

        @Override
        public boolean isZero() {
            return exact.isZero();
        }
    }

    @Override
    default Interval interval(Rounding reading) {
        Exact stored = exact();
        boolean powerOfTwo = stored.magnitude().numerator().getLowestSetBit() == kind().precision() - 1;
        return Interval.around(stored, reading, powerOfTwo && stored.magnitude().exponent() > kind().minExponent());
    }
}
