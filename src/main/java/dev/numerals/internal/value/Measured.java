package dev.numerals.internal.value;

import dev.numerals.internal.math.RoundMode;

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
    public Interval interval(RoundMode reading) {
        return Interval.around(digits, RoundMode.HALF_EVEN, false);
    }
}
