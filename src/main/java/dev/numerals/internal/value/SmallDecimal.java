package dev.numerals.internal.value;

import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.Register;
import java.math.BigInteger;

/** The exact value {@code unscaled × 10^exponent}, with {@code unscaled ≥ 0}: what the fast paths work on. */
public final class SmallDecimal extends Finite {
    private final long unscaled;
    private final int exponent;

    public SmallDecimal(boolean negative, long unscaled, int exponent) {
        super(negative);
        this.unscaled = unscaled;
        this.exponent = exponent;
    }

    public static SmallDecimal of(Register value) {
        return new SmallDecimal(value.negative, value.digits, value.exponent);
    }

    public void copyTo(Register register) {
        register.set(negative(), unscaled, exponent);
    }

    public long unscaled() {
        return unscaled;
    }

    public int exponent() {
        return exponent;
    }

    @Override
    public Exact exact() {
        return new Exact(negative(), Magnitude.ofDigits(BigInteger.valueOf(unscaled), 10, exponent));
    }

    @Override
    public boolean isZero() {
        return unscaled == 0;
    }
}
