package dev.numerals.digits;

import dev.numerals.Rounding;

/** A value that stands for every number that rounds to it. */
public abstract sealed class Approximate extends Finite permits FloatValue, Measured {
    Approximate(boolean negative) {
        super(negative);
    }

    /** The magnitudes that read as this value, which is not zero, under a rounding mode. */
    abstract Interval interval(Rounding reading);
}
