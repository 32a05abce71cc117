package dev.numerals.internal.format;

/** The values of {@code compact}. The first is the word alone. */
public enum CompactChoice {
    LETTERS,
    LOCALE,
    SI,
    BYTES,
    BINARY
}
