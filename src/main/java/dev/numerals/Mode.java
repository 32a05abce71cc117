package dev.numerals;

/** The overall shape of written text. */
public enum Mode {
    /** {@code gen}: positional, but with an exponent for very small values and where zeros would fill in. */
    GENERAL,
    /** {@code fix}: always positional, as in {@code 1234.50}. SQL's {@code digits} argument counts places. */
    FIXED,
    /** {@code sig}: always positional. SQL's {@code digits} argument counts significant digits. */
    SIGNIFICANT,
    /** {@code sci}: {@code 1.2345e4}. */
    SCIENTIFIC,
    /** {@code eng}: an exponent that is a multiple of three, as in {@code 12.345e3}. */
    ENGINEERING,
    /** {@code fraction}: {@code 7/2}. */
    FRACTION,
    /** {@code mixed}: {@code 3 1/2}. */
    MIXED
}
