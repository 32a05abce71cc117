package dev.numerals;

/** Where and when the sign shows. The word is {@code sign=}. */
public enum SignStyle {
    /** {@code 1} and {@code -1}. The default. */
    AUTO,
    /** {@code +1} and {@code -1}. */
    ALWAYS,
    /** A space where the plus sign would be. */
    SPACE,
    /** {@code 1} and {@code (1)}. */
    PARENS,
    /** {@code 1} and {@code 1-}. */
    TRAILING
}
