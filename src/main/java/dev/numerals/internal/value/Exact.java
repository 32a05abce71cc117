package dev.numerals.internal.value;

import dev.numerals.internal.math.Magnitude;
import java.math.BigInteger;

/** An exact value of any size. Zero keeps its sign, since a float read from {@code -0} does. */
public final class Exact extends Finite {
    private final Magnitude magnitude;

    public Exact(boolean negative, Magnitude magnitude) {
        super(negative);
        this.magnitude = magnitude;
    }

    public static Exact of(BigInteger numerator, BigInteger positiveDenominator) {
        return new Exact(numerator.signum() < 0, Magnitude.of(numerator.abs(), positiveDenominator));
    }

    public Magnitude magnitude() {
        return magnitude;
    }

    @Override
    public Exact exact() {
        return this;
    }

    @Override
    public boolean isZero() {
        return magnitude.isZero();
    }

    public BigInteger signedNumerator() {
        return negative() ? magnitude.numerator().negate() : magnitude.numerator();
    }

    public Exact with(Magnitude other) {
        return new Exact(negative(), other);
    }
}
