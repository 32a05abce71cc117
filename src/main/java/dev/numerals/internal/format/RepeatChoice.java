package dev.numerals.internal.format;

/** The values of {@code repeat=}. The API's {@code RepeatStyle} describes each. */
public enum RepeatChoice {
    DOTS,
    BRACKETS,
    PARENS,
    OVERLINE,
    NONE
}
