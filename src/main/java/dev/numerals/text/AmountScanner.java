package dev.numerals.text;

import dev.numerals.digits.Result;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of lenient reading: a plain numeral with a minus or in parentheses, and with one of the commonest
 * currency signs on either side. It declines anything else with null.
 */
final class AmountScanner {
    private final PlainScanner own;

    /** For text that shows a decimal comma; null if the format gives the marks. */
    private final @Nullable PlainScanner comma;

    AmountScanner(Marks marks, boolean infersMarks) {
        own = new PlainScanner(marks, infersMarks, false);
        comma = infersMarks ? new PlainScanner(Marks.DECIMAL_COMMA, true, false) : null;
    }

    @Nullable
    Result scan(String text) {
        int first = 0;
        int end = text.length();
        if (end == 0) {
            return null;
        }
        boolean enclosed = text.charAt(0) == '(' && text.charAt(end - 1) == ')';
        boolean negative = enclosed || text.charAt(0) == '-';
        first += negative ? 1 : 0;
        end -= enclosed ? 1 : 0;
        if (end - first > 1 && isCommonCurrency(text.charAt(first))) {
            first += isGap(text.charAt(first + 1)) ? 2 : 1;
        } else if (end - first > 1 && isCommonCurrency(text.charAt(end - 1))) {
            end -= isGap(text.charAt(end - 2)) ? 2 : 1;
        }
        // The dash of -,50 € may be no minus.
        if (negative && !(first < end && Characters.isAsciiDigit(text.charAt(first)))) {
            return null;
        }
        // A comma before two last digits or one is no group mark. Other decimal commas wait for the full reader.
        boolean decimalComma = end - first >= 3 && (text.charAt(end - 3) == ',' || text.charAt(end - 2) == ',');
        return (comma != null && decimalComma ? comma : own).scan(text, first, end, negative);
    }

    private static boolean isCommonCurrency(char c) {
        return c == '$' || (c >= '£' && (c == '€' || c == '£' || c == '¥' || c == '₹'));
    }

    private static boolean isGap(char c) {
        return c == ' ' || c == '\u00A0';
    }
}
