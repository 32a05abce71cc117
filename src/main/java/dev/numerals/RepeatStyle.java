package dev.numerals;

/** How digits that repeat without end are written. The word is {@code repeat=}. */
public enum RepeatStyle {
    /** {@code 0.333...}. The default in plain text. */
    DOTS,
    /** {@code 0.<3>}. */
    BRACKETS,
    /** {@code 0.(3)}. */
    PARENS,
    /** A line over the block: U+0305 after each digit, or the notation's own markup. */
    OVERLINE,
    /** A value that repeats is a range error. */
    NONE
}
