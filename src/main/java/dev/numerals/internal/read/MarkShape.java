package dev.numerals.internal.read;

import dev.numerals.internal.format.Characters;
import org.jspecify.annotations.Nullable;

/**
 * What the first numeral of a cell says about the decimal mark, by its shape alone. It is packed into an {@code int}, so
 * that a row allocates nothing: a kind, whether its mark is a comma, and up to three digits.
 */
final class MarkShape {
    /** It says nothing. */
    static final int SILENT = 0;

    /** An integer of three digits with no mark, which are the shape's. */
    static final int THREE_DIGITS = 1;

    /** A longer integer with no mark. */
    static final int LONG_INTEGER = 2;

    /** {@code 1,234}: its mark may be either. */
    static final int AMBIGUOUS = 3;

    /** The same, ending in {@code 000}. The shape's digits are those before the mark. */
    static final int ROUND = 4;

    /** {@code 12,50}, or {@code 1.234.567}: the shape's mark is the point. */
    static final int PROOF = 5;

    /** {@code 14,2750}: the mark is the point, unless the row is a typo. */
    static final int WEAK_PROOF = 6;

    private static final int COMMA = 8;
    private static final int DIGITS_SHIFT = 4;

    private MarkShape() {}

    static int kind(int shape) {
        return shape & (COMMA - 1);
    }

    static boolean isComma(int shape) {
        return (shape & COMMA) != 0;
    }

    static int digits(int shape) {
        return shape >> DIGITS_SHIFT;
    }

    /** Whether the text can be read only with a decimal comma, if at all. */
    static boolean needsDecimalComma(int shape) {
        return isComma(shape) && kind(shape) >= PROOF;
    }

    /** Takes the text as {@link CodeUnits} does, with digits, marks, blanks and dashes in ASCII. */
    static int of(@Nullable String text, byte[] utf8, int length) {
        int first = 0;
        while (first < length && !Characters.isAsciiDigit(CodeUnits.at(text, utf8, first))) {
            first++;
        }
        // The dot of Rs.500 is no mark.
        if (first > 0
                && isMark(CodeUnits.at(text, utf8, first - 1))
                && (first == 1 || CodeUnits.at(text, utf8, first - 2) < 'A')) {
            first--;
        }
        int dots = 0;
        int commas = 0;
        int mark = 0;
        int before = 0;
        int whole = 0;
        int run = 0;
        int value = 0;
        boolean grouped = false;
        int index = first;
        for (; index < length; index++) {
            int c = CodeUnits.at(text, utf8, index);
            if (Characters.isAsciiDigit(c)) {
                value = Math.min(1000, value * 10 + c - '0');
                run++;
                continue;
            }
            boolean digitFollows = index + 1 < length && Characters.isAsciiDigit(CodeUnits.at(text, utf8, index + 1));
            if (isMark(c) && (digitFollows || standsForNoCents(text, utf8, index + 1, length))) {
                dots += c == '.' ? 1 : 0;
                commas += c == ',' ? 1 : 0;
                mark = c;
                before = run;
                whole = value;
            } else if ((c == ' ' || c == '\'' || c == '_') && digitFollows) {
                grouped = true;
            } else {
                break;
            }
            run = 0;
            value = 0;
        }
        int next = index < length ? CodeUnits.at(text, utf8, index) : 0;
        int comma = mark == ',' ? COMMA : 0;
        if (dots + commas == 0) {
            return grouped || next == '/' || run < 3
                    ? SILENT
                    : run > 3 ? LONG_INTEGER : value < 100 ? SILENT : THREE_DIGITS | value << DIGITS_SHIFT;
        }
        if (dots + commas > 1) {
            return PROOF | (dots > 0 && commas > 0 ? comma : comma ^ COMMA);
        }
        boolean exponent = (next | 0x20) == 'e' && index + 1 < length && CodeUnits.at(text, utf8, index + 1) <= '9';
        if (run < 3 || grouped || exponent || (whole == 0 && before <= 1)) {
            return PROOF | comma;
        }
        if (run > 3 || whole >= 1000 || (whole == 0 && before > 3)) {
            return WEAK_PROOF | comma;
        }
        return (value == 0 && whole > 0 ? ROUND : AMBIGUOUS) | comma | whole << DIGITS_SHIFT;
    }

    private static boolean isMark(int c) {
        return c == '.' || c == ',';
    }

    /** A mark with nothing else after it may only end a sentence or number a list. */
    private static boolean standsForNoCents(@Nullable String text, byte[] utf8, int index, int length) {
        return index < length && CodeUnits.at(text, utf8, index) == '-';
    }

    /** Whether {@link #inAscii} would change nothing. */
    static boolean isInAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80 || text.charAt(i) == '`') {
                return false;
            }
        }
        return true;
    }

    /** The text with every script's digits, and the marks, spaces and dashes that lenient reading knows, in ASCII. */
    static String inAscii(String text, Marks loose) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            i += Character.charCount(codePoint);
            int zero = Characters.zeroOf(codePoint);
            char c = text.charAt(i - 1);
            plain.append(zero >= 0 ? (char) ('0' + codePoint - zero) : Characters.isDash(c) ? '-' : loose.kindOf(c));
        }
        return plain.toString();
    }
}
