package dev.numerals.internal.value;

/** A number with digits. */
public abstract sealed class Finite extends Value permits Exact, SmallDecimal, Approximate {
    Finite(boolean negative) {
        super(negative);
    }

    /** The stored value. */
    public abstract Exact exact();

    public abstract boolean isZero();

    /** For debugging. It shows how the value is held, trailing zeros included. */
    @Override
    public final String toString() {
        return getClass().getSimpleName() + (negative() ? " -" : " ") + exact().magnitude();
    }
}
