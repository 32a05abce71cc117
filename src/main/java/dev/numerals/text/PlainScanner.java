package dev.numerals.text;

import dev.numerals.digits.SmallDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of reading: one pass over {@code -1,234.5e6} with nothing around it. It declines with null whatever it
 * is not sure of, bad text included, and the full reader then decides.
 */
final class PlainScanner {
    private static final int MOST_DIGITS = 18;
    private static final int LONGEST_EXPONENT = 3;

    private final char point;
    private final int group;

    /** Whether a lone mark before three digits must be left to the full reader. */
    private final boolean doubtsMarks;

    private PlainScanner(char point, int group, boolean doubtsMarks) {
        this.point = point;
        this.group = group;
        this.doubtsMarks = doubtsMarks;
    }

    /** Null for a format that gives any of these characters another meaning. */
    static @Nullable PlainScanner of(Settings settings, Syntax syntax, boolean doubtsMarks) {
        Marks marks = syntax.body().marks;
        boolean plain = syntax.symbols().alphabet.isDecimal()
                && syntax.symbols().alphabet.scale == 1
                && settings.nulls().isEmpty()
                && !settings.hasAny(Key.PLUS, Key.MINUS, Key.EXPONENT, Key.PREFIX, Key.SUFFIX, Key.FILL)
                && !settings.hasAny(Key.NAN, Key.INFINITY, Key.INSIGNIFICANT, Key.PERCENT, Key.CASE_SENSITIVE)
                && !settings.hasAny(Key.REPEAT_BEGIN, Key.REPEAT_END, Key.REPEAT_SUFFIX, Key.NOTATION)
                && (marks.point().equals(".") || marks.point().equals(","));
        if (!plain) {
            return null;
        }
        boolean threes = marks.group().length() == 1 && marks.grouping().isThrees();
        return new PlainScanner(marks.point().charAt(0), threes ? marks.group().charAt(0) : -1, doubtsMarks);
    }

    @Nullable
    SmallDecimal scan(String text) {
        int end = text.length();
        boolean negative = end > 0 && text.charAt(0) == '-';
        int first = negative ? 1 : 0;
        int index = first;
        long value = 0;
        for (; index < end && Characters.isAsciiDigit(text.charAt(index)); index++) {
            value = value * 10 + (text.charAt(index) - '0');
        }
        int digits = index - first;
        int marks = 0;
        if (index < end && text.charAt(index) == group) {
            if (digits == 0 || digits > 3 || text.charAt(first) == '0') {
                return null;
            }
            for (; index + 3 < end && text.charAt(index) == group; index += 4, digits += 3, marks++) {
                int three = threeDigits(text, index + 1);
                if (three < 0) {
                    return null;
                }
                value = value * 1000 + three;
            }
        }
        int places = 0;
        if (index < end && text.charAt(index) == point) {
            int fraction = ++index;
            for (; index < end && Characters.isAsciiDigit(text.charAt(index)); index++) {
                value = value * 10 + (text.charAt(index) - '0');
            }
            places = index - fraction;
            digits += places;
            marks += places == 3 ? 1 : 2;
        }
        if (digits == 0 || (digits > MOST_DIGITS && !fits(text, first, digits)) || (doubtsMarks && marks == 1)) {
            return null;
        }
        int exponent = index == end ? 0 : exponent(text, index);
        return exponent == Integer.MIN_VALUE ? null : new SmallDecimal(negative, value, exponent - places);
    }

    /** Whether the digits are few enough without the zeros that lead them, as in {@code 0.0012345678901234567}. */
    private boolean fits(String text, int first, int digits) {
        int significant = digits;
        for (int i = first; i < text.length() && (text.charAt(i) == '0' || text.charAt(i) == point); i++) {
            significant -= text.charAt(i) == '0' ? 1 : 0;
        }
        return significant <= MOST_DIGITS && digits <= 2 * MOST_DIGITS;
    }

    private static int threeDigits(String text, int index) {
        int hundreds = text.charAt(index) - '0';
        int tens = text.charAt(index + 1) - '0';
        int ones = text.charAt(index + 2) - '0';
        boolean valid = (hundreds | tens | ones | (9 - hundreds) | (9 - tens) | (9 - ones)) >= 0;
        return valid ? hundreds * 100 + tens * 10 + ones : -1;
    }

    /** The exponent that ends the text, or {@link Integer#MIN_VALUE}. */
    private static int exponent(String text, int marker) {
        int end = text.length();
        if ((text.charAt(marker) | 0x20) != 'e' || marker + 1 == end) {
            return Integer.MIN_VALUE;
        }
        char sign = text.charAt(marker + 1);
        int first = sign == '-' || sign == '+' ? marker + 2 : marker + 1;
        if (first == end || end - first > LONGEST_EXPONENT) {
            return Integer.MIN_VALUE;
        }
        int value = 0;
        for (int i = first; i < end; i++) {
            char c = text.charAt(i);
            if (!Characters.isAsciiDigit(c)) {
                return Integer.MIN_VALUE;
            }
            value = value * 10 + (c - '0');
        }
        return sign == '-' ? -value : value;
    }
}
