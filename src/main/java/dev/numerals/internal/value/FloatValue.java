package dev.numerals.internal.value;

import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.RoundMode;
import java.math.BigInteger;

/**
 * A finite binary float, {@code significand × 2^exponent}. The significand has all the kind's bits, unless the exponent
 * is the kind's least.
 */
public abstract sealed class FloatValue extends Approximate {
    private final FloatKind kind;

    private FloatValue(FloatKind kind, boolean negative) {
        super(negative);
        this.kind = kind;
    }

    public final FloatKind kind() {
        return kind;
    }

    @Override
    public final Interval interval(RoundMode reading) {
        Exact stored = exact();
        boolean powerOfTwo = stored.magnitude().numerator().getLowestSetBit() == kind.precision() - 1;
        return Interval.around(stored, reading, powerOfTwo && stored.magnitude().exponent() > kind.minExponent());
    }

    /** A half, real or double. */
    public static final class Small extends FloatValue {
        private final long significand;
        private final int exponent;

        Small(FloatKind kind, boolean negative, long significand, int exponent) {
            super(kind, negative);
            this.significand = significand;
            this.exponent = exponent;
        }

        public long significand() {
            return significand;
        }

        public int exponent() {
            return exponent;
        }

        @Override
        public Exact exact() {
            return new Exact(negative(), Magnitude.ofDigits(BigInteger.valueOf(significand), 2, exponent));
        }

        @Override
        public boolean isZero() {
            return significand == 0;
        }
    }

    /** A float that a double cannot hold. */
    static final class Wide extends FloatValue {
        private final Exact stored;

        Wide(FloatKind kind, Exact stored) {
            super(kind, stored.negative());
            this.stored = stored;
        }

        @Override
        public Exact exact() {
            return stored;
        }

        @Override
        public boolean isZero() {
            return stored.isZero();
        }
    }
}
