package dev.numerals.internal.format;

/** The values of {@code sign=}. The API's {@code SignStyle} describes each. */
public enum SignChoice {
    AUTO,
    ALWAYS,
    SPACE,
    PARENS,
    TRAILING,
    ACCOUNTING,
    OVERPUNCH
}
