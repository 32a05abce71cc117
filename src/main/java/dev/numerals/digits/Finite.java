package dev.numerals.digits;

/** A number with digits. */
public sealed interface Finite extends Value permits Exact, SmallDecimal, Approximate {
    /** The stored value. */
    Exact exact();

    boolean isZero();
}
