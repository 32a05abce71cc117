package dev.numerals.digits;

import dev.numerals.Rounding;

/** Positional digits that are good to half a unit of the last one, however they are read. */
public final class Measured extends Approximate {
    private final Exact digits;

    public Measured(Exact digits) {
        super(digits.negative());
        this.digits = digits;
    }

    @Override
    public Exact exact() {
        return digits;
    }

    @Override
    public boolean isZero() {
        return digits.isZero();
    }

    @Override
    Interval interval(Rounding reading) {
        return Interval.around(digits, Rounding.HALF_EVEN, false);
    }
}
