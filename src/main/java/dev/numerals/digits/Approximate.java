package dev.numerals.digits;

import dev.numerals.Rounding;

/** A value that stands for every number that rounds to it. */
public sealed interface Approximate extends Finite permits FloatValue, Measured {
    /** The magnitudes that read as this value, which is not zero, under a rounding mode. */
    Interval interval(Rounding reading);
}
