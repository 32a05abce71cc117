package dev.numerals.internal.value;

import dev.numerals.internal.math.RoundMode;

/** A value that stands for every number that rounds to it. */
public abstract sealed class Approximate extends Finite permits FloatValue, Measured {
    Approximate(boolean negative) {
        super(negative);
    }

    /** The magnitudes that read as this value, which is not zero, under a rounding mode. */
    public abstract Interval interval(RoundMode reading);
}
