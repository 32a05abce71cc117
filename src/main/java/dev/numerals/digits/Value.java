package dev.numerals.digits;

/** A number of any type, in the engine's own terms. */
public sealed interface Value extends Result permits Finite, NonFinite {
    boolean negative();
}
