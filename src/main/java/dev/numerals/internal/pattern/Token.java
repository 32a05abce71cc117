package dev.numerals.internal.pattern;

/**
 * One element of a spreadsheet's pattern.
 *
 * @param text what it shows if it is taken as text; for a condition, what stands in the brackets
 * @param index where it starts in the pattern
 */
record Token(Role role, String text, int index) {
    enum Role {
        TEXT,
        /** {@code 0}, {@code #} or {@code ?}. */
        PLACEHOLDER,
        /** 1 to 9, which are text except in a denominator. */
        DIGIT,
        POINT,
        /** One or more in a row. */
        COMMAS,
        PERCENT,
        /** The letter and its sign. */
        EXPONENT,
        SLASH,
        GENERAL,
        /** {@code @}, which stands for a cell's text. */
        AT,
        CONDITION,
        /** A colour or a locale, which is dropped. */
        SETTING
    }
}
