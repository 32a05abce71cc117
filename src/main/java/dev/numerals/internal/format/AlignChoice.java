package dev.numerals.internal.format;

/** The values of {@code align=}. The API's {@code Alignment} describes each. */
public enum AlignChoice {
    RIGHT,
    LEFT,
    CENTER,
    INTERNAL,
    POINT;

    /** How much of so long a fill goes before the digits. */
    public int fillBefore(int missing) {
        return this == LEFT ? 0 : this == CENTER ? missing / 2 : missing;
    }
}
