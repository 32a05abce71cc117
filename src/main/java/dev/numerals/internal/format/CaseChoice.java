package dev.numerals.internal.format;

/** The values of {@code case=}. */
public enum CaseChoice {
    UPPER,
    LOWER
}
