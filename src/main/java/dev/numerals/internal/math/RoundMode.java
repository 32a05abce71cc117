package dev.numerals.internal.math;

/** The values of {@code round=}. The API's {@code Rounding} describes each. */
public enum RoundMode {
    HALF_EVEN,
    HALF_UP,
    HALF_DOWN,
    UP,
    DOWN,
    CEILING,
    FLOOR,
    UP05,
    NONE
}
