package dev.numerals.internal.round;

/** The values of {@code input=}. The API's {@code Input} describes each. */
public enum InputMode {
    STORED,
    SHORT,
    EXACT,
    APPROX
}
