package dev.numerals.internal.format;

/** The values of {@code percent}. The first is the word alone. */
public enum PercentChoice {
    PLAIN,
    LOCALE
}
