package dev.numerals.digits;

import java.math.BigInteger;

/** The exact value {@code unscaled × 10^exponent}, with {@code unscaled ≥ 0}: what the fast paths work on. */
public final class SmallDecimal extends Finite {
    /** Far enough from overflow that a digit count can be added to an exponent without a check. */
    public static final int MAX_EXPONENT = 10_000;

    private final long unscaled;
    private final int exponent;

    public SmallDecimal(boolean negative, long unscaled, int exponent) {
        super(negative);
        this.unscaled = unscaled;
        this.exponent = exponent;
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
