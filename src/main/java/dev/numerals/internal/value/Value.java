package dev.numerals.internal.value;

import dev.numerals.internal.fault.Result;

/** A number of any type, in the engine's own terms. */
public abstract sealed class Value extends Result permits Finite, NonFinite {
    private final boolean negative;

    Value(boolean negative) {
        this.negative = negative;
    }

    public final boolean negative() {
        return negative;
    }
}
