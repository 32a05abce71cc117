package dev.numerals.internal.format;

/** The values of {@code align=}. The API's {@code Alignment} describes each. */
public enum AlignChoice {
    RIGHT,
    LEFT,
    CENTER,
    INTERNAL,
    POINT
}
