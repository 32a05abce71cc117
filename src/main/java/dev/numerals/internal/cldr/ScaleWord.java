package dev.numerals.internal.cldr;

/**
 * A word by which a locale abbreviates large numbers. Nearly all follow the digits; Swahili's {@code elfu 5} precedes
 * them, and Burmese has some with a part on each side. A part is in CLDR's letter case, with no direction marks or outer
 * blanks, and with a plain space for each inner one.
 *
 * @param before the part before the digits, or empty
 * @param after the part after the digits, or empty
 * @param power the power of ten that it multiplies by
 * @param ambiguous whether the locale has the same text for another power too
 */
public record ScaleWord(String before, String after, int power, boolean ambiguous) {}
