package dev.numerals.internal.read;

import static dev.numerals.internal.read.FastReader.DECLINED;
import static dev.numerals.internal.read.FastReader.READ;

import dev.numerals.internal.format.Characters;
import dev.numerals.internal.math.Register;
import org.jspecify.annotations.Nullable;

/** {@link FastReader}'s one pass over an unsigned {@code 1,234.5e6}. It declines whatever it is not sure of. */
final class FastScanner {
    private static final int MOST_DIGITS = 18;
    private static final int LONGEST_EXPONENT = 3;
    private static final int NO_EXPONENT = Integer.MIN_VALUE;

    /** The printable ASCII characters that some plain format gives a meaning at the start or after a digit. */
    private static final String MEANINGFUL = "0123456789.,'`+-()</eEdDkKmMbBtT";

    private static final boolean[] MEANINGLESS = new boolean[0x80];

    static {
        for (char c = '!'; c <= '~'; c++) {
            MEANINGLESS[c] = MEANINGFUL.indexOf(c) < 0;
        }
    }

    private final int point;
    private final int group;

    /** Whether a lone mark before three digits must be left to the full reader. */
    private final boolean doubtsMarks;

    /** Whether the strict reader alone judges the text, and from its first character on. */
    private final boolean refuses;

    FastScanner(Marks marks, boolean doubtsMarks, boolean refuses) {
        this.point = marks.point().charAt(0);
        boolean simple = marks.group().length() == 1
                && marks.group().charAt(0) < 0x80
                && marks.grouping().isThrees();
        this.group = simple ? marks.group().charAt(0) : -1;
        this.doubtsMarks = doubtsMarks;
        this.refuses = refuses && group >= 0 && !isMeaningless(group);
    }

    /** Reads a numeral that fills the range into the register, and answers as {@link FastReader#read} does. */
    int scan(@Nullable String text, byte[] utf8, int first, int end, Register into) {
        long value = 0;
        int groups = 0;
        int lastGroup = first - 1;
        int pointAt = -1;
        int index = first;
        for (; index < end; index++) {
            int c = CodeUnits.at(text, utf8, index);
            if ((char) (c - '0') < 10) {
                value = value * 10 + (c - '0');
            } else if (pointAt >= 0 || (c != point && c != group)) {
                break;
            } else if (c == point) {
                pointAt = index;
            } else if (groups++ == 0 ? index == first || index - first > 3 : index - lastGroup != 4) {
                return DECLINED;
            } else {
                lastGroup = index;
            }
        }
        int wholeEnd = pointAt < 0 ? index : pointAt;
        if (groups > 0 && (wholeEnd - lastGroup != 4 || CodeUnits.at(text, utf8, first) == '0')) {
            return DECLINED;
        }
        int places = pointAt < 0 ? 0 : index - pointAt - 1;
        int digits = wholeEnd - first - groups + places;
        int marks = groups + (pointAt < 0 ? 0 : places == 3 ? 1 : 2);
        int exponent = index == end ? 0 : exponent(text, utf8, index, end);
        if (exponent == NO_EXPONENT) {
            return refuses && end <= 2 * MOST_DIGITS && isUnexpected(text, utf8, index, index == first, end)
                    ? index
                    : DECLINED;
        }
        boolean doubtful = marks == 1 && (doubtsMarks || (places == 0 && index < end));
        if (doubtful || digits == 0 || (digits > MOST_DIGITS && !fits(text, utf8, first, end, digits))) {
            return DECLINED;
        }
        into.digits = value;
        into.exponent = exponent - places;
        return READ;
    }

    private static boolean isUnexpected(@Nullable String text, byte[] utf8, int index, boolean atStart, int end) {
        int c = CodeUnits.at(text, utf8, index);
        int second = index + 1 < end ? CodeUnits.at(text, utf8, index + 1) | 0x20 : 0;
        boolean mayBeSpecial = atStart && ((c | 0x20) == 'i' || ((c | 0x20) == 'n' && second == 'a'));
        return isMeaningless(c) && !mayBeSpecial;
    }

    private static boolean isMeaningless(int c) {
        return c < MEANINGLESS.length && MEANINGLESS[c];
    }

    /** Whether the digits are few enough without the zeros that lead them, as in {@code 0.0012345678901234567}. */
    private boolean fits(@Nullable String text, byte[] utf8, int first, int end, int digits) {
        int significant = digits;
        for (int i = first; i < end; i++) {
            int c = CodeUnits.at(text, utf8, i);
            if (c == '0') {
                significant--;
            } else if (c != point) {
                break;
            }
        }
        return significant <= MOST_DIGITS && digits <= 2 * MOST_DIGITS;
    }

    /** The exponent that ends the range, or {@link #NO_EXPONENT}. */
    private static int exponent(@Nullable String text, byte[] utf8, int marker, int end) {
        if ((CodeUnits.at(text, utf8, marker) | 0x20) != 'e' || marker + 1 == end) {
            return NO_EXPONENT;
        }
        int sign = CodeUnits.at(text, utf8, marker + 1);
        int first = sign == '-' || sign == '+' ? marker + 2 : marker + 1;
        if (first == end || end - first > LONGEST_EXPONENT) {
            return NO_EXPONENT;
        }
        int value = 0;
        for (int i = first; i < end; i++) {
            int c = CodeUnits.at(text, utf8, i);
            if (!Characters.isAsciiDigit(c)) {
                return NO_EXPONENT;
            }
            value = value * 10 + (c - '0');
        }
        return sign == '-' ? -value : value;
    }
}
