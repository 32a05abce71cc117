package dev.numerals.internal.format;

/** The values of {@code cr=}: the sign that CR stands for. DR has the other. */
public enum CreditChoice {
    POSITIVE,
    NEGATIVE
}
