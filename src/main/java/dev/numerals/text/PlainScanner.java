package dev.numerals.text;

import dev.numerals.digits.Fault;
import dev.numerals.digits.Result;
import dev.numerals.digits.SmallDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of reading: one pass over {@code -1,234.5e6}. It also refuses the commonest bad text, exactly as the
 * strict reader would. It declines with null whatever it is not sure of.
 */
final class PlainScanner {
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

    private final char point;
    private final int group;

    /** Whether a lone mark before three digits must be left to the full reader. */
    private final boolean doubtsMarks;

    /** Whether the strict reader alone judges the text, and from its first character on. */
    private final boolean refuses;

    PlainScanner(Marks marks, boolean doubtsMarks, boolean refuses) {
        this.point = marks.point().charAt(0);
        this.group = marks.group().length() == 1 && marks.grouping().isThrees()
                ? marks.group().charAt(0)
                : -1;
        this.doubtsMarks = doubtsMarks;
        this.refuses = refuses && group >= 0 && !isMeaningless((char) group);
    }

    /** False for a format that gives any of the scanner's characters another meaning. */
    static boolean suits(Settings settings, Symbols symbols) {
        return symbols.alphabet.isDecimal()
                && symbols.alphabet.scale == 1
                && settings.nulls().isEmpty()
                && !settings.hasAny(Key.PLUS, Key.MINUS, Key.EXPONENT, Key.PREFIX, Key.SUFFIX, Key.FILL)
                && !settings.hasAny(Key.NAN, Key.INFINITY, Key.INSIGNIFICANT, Key.PERCENT, Key.CASE_SENSITIVE)
                && !settings.hasAny(Key.REPEAT_BEGIN, Key.REPEAT_END, Key.REPEAT_SUFFIX, Key.NOTATION)
                && (symbols.point.equals(".") || symbols.point.equals(","));
    }

    @Nullable
    Result scan(String text) {
        boolean negative = !text.isEmpty() && text.charAt(0) == '-';
        return scan(text, negative ? 1 : 0, text.length(), negative);
    }

    /** Reads an unsigned numeral that fills the range. */
    @Nullable
    Result scan(String text, int first, int end, boolean negative) {
        long value = 0;
        int groups = 0;
        int lastGroup = first - 1;
        int pointAt = -1;
        int index = first;
        for (; index < end; index++) {
            char c = text.charAt(index);
            if ((char) (c - '0') < 10) {
                value = value * 10 + (c - '0');
            } else if (pointAt >= 0 || (c != point && c != group)) {
                break;
            } else if (c == point) {
                pointAt = index;
            } else if (groups++ == 0 ? index == first || index - first > 3 : index - lastGroup != 4) {
                return null;
            } else {
                lastGroup = index;
            }
        }
        int wholeEnd = pointAt < 0 ? index : pointAt;
        if (groups > 0 && (wholeEnd - lastGroup != 4 || text.charAt(first) == '0')) {
            return null;
        }
        int places = pointAt < 0 ? 0 : index - pointAt - 1;
        int digits = wholeEnd - first - groups + places;
        int marks = groups + (pointAt < 0 ? 0 : places == 3 ? 1 : 2);
        int exponent = index == end ? 0 : exponent(text, index, end);
        if (exponent == NO_EXPONENT) {
            return refuses && end <= 2 * MOST_DIGITS ? refusal(text, index, index == first) : null;
        }
        boolean doubtful = marks == 1 && (doubtsMarks || (places == 0 && index < end));
        if (doubtful || digits == 0 || (digits > MOST_DIGITS && !fits(text, first, digits))) {
            return null;
        }
        return new SmallDecimal(negative, value, exponent - places);
    }

    private static @Nullable Fault refusal(String text, int index, boolean atStart) {
        char c = text.charAt(index);
        if (!isMeaningless(c)) {
            return null;
        }
        int second = index + 1 < text.length() ? text.charAt(index + 1) | 0x20 : 0;
        boolean mayBeSpecial = atStart && ((c | 0x20) == 'i' || ((c | 0x20) == 'n' && second == 'a'));
        return mayBeSpecial ? null : Fault.syntax(Faults.UNEXPECTED, index);
    }

    private static boolean isMeaningless(char c) {
        return c < MEANINGLESS.length && MEANINGLESS[c];
    }

    /** Whether the digits are few enough without the zeros that lead them, as in {@code 0.0012345678901234567}. */
    private boolean fits(String text, int first, int digits) {
        int significant = digits;
        for (int i = first; i < text.length() && (text.charAt(i) == '0' || text.charAt(i) == point); i++) {
            significant -= text.charAt(i) == '0' ? 1 : 0;
        }
        return significant <= MOST_DIGITS && digits <= 2 * MOST_DIGITS;
    }

    /** The exponent that ends the range, or {@link #NO_EXPONENT}. */
    private static int exponent(String text, int marker, int end) {
        if ((text.charAt(marker) | 0x20) != 'e' || marker + 1 == end) {
            return NO_EXPONENT;
        }
        char sign = text.charAt(marker + 1);
        int first = sign == '-' || sign == '+' ? marker + 2 : marker + 1;
        if (first == end || end - first > LONGEST_EXPONENT) {
            return NO_EXPONENT;
        }
        int value = 0;
        for (int i = first; i < end; i++) {
            char c = text.charAt(i);
            if (!Characters.isAsciiDigit(c)) {
                return NO_EXPONENT;
            }
            value = value * 10 + (c - '0');
        }
        return sign == '-' ? -value : value;
    }
}
