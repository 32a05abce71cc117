package dev.numerals.digits;

import dev.numerals.Rounding;

/** Positional digits that are good to half a unit of the last one, however they are read. */
public record Measured(Exact exact) implements Approximate {
    @Override
    public boolean negative() {
        return exact.negative();
    }

    @Override
    public boolean isZero() {
        return exact.isZero();
    }

    @Override
    public Interval interval(Rounding reading) {
        return Interval.around(exact, Rounding.HALF_EVEN, false);
    }
}
