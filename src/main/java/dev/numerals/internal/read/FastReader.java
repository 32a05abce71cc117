package dev.numerals.internal.read;

import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.CompactChoice;
import dev.numerals.internal.format.FormatSpec;
import dev.numerals.internal.format.FormatWord;
import dev.numerals.internal.format.GroupChoice;
import dev.numerals.internal.format.SignChoice;
import dev.numerals.internal.format.Symbols;
import dev.numerals.internal.format.WordSet;
import dev.numerals.internal.math.Register;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of reading: a plain numeral with a minus. Under {@code lenient} it also takes parentheses, and one of
 * the commonest currency signs on either side. Otherwise it refuses the commonest bad text, as the strict reader would.
 */
public final class FastReader {
    public static final int READ = -1;
    public static final int DECLINED = -2;

    /** The words that give none of the path's characters another meaning. */
    private static final WordSet WORDS = WordSet.of(
                    FormatWord.MODE,
                    FormatWord.INT_DIGITS,
                    FormatWord.MAX_LEADING,
                    FormatWord.MAX_TRAILING,
                    FormatWord.MAX_DENOMINATOR,
                    FormatWord.SHORT,
                    FormatWord.FREE,
                    FormatWord.PRECISION,
                    FormatWord.PLACES,
                    FormatWord.STEP,
                    FormatWord.ROUND,
                    FormatWord.INPUT_ROUND,
                    FormatWord.INPUT,
                    FormatWord.LOCALE,
                    FormatWord.POINT,
                    FormatWord.GROUP,
                    FormatWord.GROUPING,
                    FormatWord.NEGATIVE_ZERO,
                    FormatWord.EXPONENT_PLUS,
                    FormatWord.EXPONENT_DIGITS,
                    FormatWord.SHOW_POINT,
                    FormatWord.HIDE_ZERO,
                    FormatWord.CASE,
                    FormatWord.REPEAT,
                    FormatWord.REPEAT_COUNT,
                    FormatWord.WIDTH,
                    FormatWord.ALIGN,
                    FormatWord.MIN_PLACES,
                    FormatWord.LENIENT,
                    FormatWord.CR,
                    FormatWord.FORTRAN,
                    FormatWord.SCALE_WORDS,
                    FormatWord.NOTES,
                    FormatWord.FLAGS,
                    FormatWord.BOUNDS)
            .and(FormatWord.ZERO, List.of("-"))
            .and(FormatWord.COMPACT, List.of(CompactChoice.LETTERS))
            .and(FormatWord.BASE, List.of(10))
            .and(FormatWord.BASE_SCALE, List.of(1))
            .and(
                    FormatWord.SIGN,
                    List.of(
                            SignChoice.AUTO,
                            SignChoice.ALWAYS,
                            SignChoice.SPACE,
                            SignChoice.PARENS,
                            SignChoice.TRAILING));

    private final boolean lenient;
    private final FastScanner own;

    /** For text that shows a decimal comma; null if the format gives the marks. */
    private final @Nullable FastScanner comma;

    FastReader(FormatSpec spec, Marks marks, boolean infersMarks) {
        lenient = spec.isLenient();
        // A sign or a scale is peeled off the end before the digits are read, which moves the place of a fault.
        own = new FastScanner(marks, infersMarks, !lenient && !spec.hasAny(FormatWord.SIGN, FormatWord.COMPACT));
        comma = infersMarks ? new FastScanner(Marks.DECIMAL_COMMA, true, false) : null;
    }

    static boolean accepts(FormatSpec spec, Symbols symbols) {
        return WORDS.covers(spec)
                && (symbols.point.equals(".") || symbols.point.equals(","))
                && (!spec.isLenient()
                        || spec.get(FormatWord.GROUP, GroupChoice.USUAL).equals(GroupChoice.USUAL));
    }

    /**
     * Reads the first bytes of an array as UTF-8.
     *
     * @return {@link #READ} with the exact value in the register, {@link #DECLINED}, or the index of an unexpected
     *     character
     */
    public int read(byte[] utf8, int length, Register into) {
        return read(null, utf8, length, into);
    }

    /** The same for a String. */
    public int read(String text, Register into) {
        return read(text, CodeUnits.NO_BYTES, text.length(), into);
    }

    int read(@Nullable String text, byte[] utf8, int length, Register into) {
        if (length == 0) {
            return DECLINED;
        }
        if (lenient) {
            return readAmount(text, utf8, length, into);
        }
        boolean negative = CodeUnits.at(text, utf8, 0) == '-';
        into.negative = negative;
        return own.scan(text, utf8, negative ? 1 : 0, length, into);
    }

    private int readAmount(@Nullable String text, byte[] utf8, int length, Register into) {
        int opening = CodeUnits.at(text, utf8, 0);
        boolean enclosed = opening == '(' && CodeUnits.at(text, utf8, length - 1) == ')';
        boolean negative = enclosed || opening == '-';
        int first = negative ? 1 : 0;
        int end = enclosed ? length - 1 : length;
        if (first >= end) {
            return DECLINED;
        }
        int leading = CodeUnits.charAt(text, utf8, first, end);
        if (isCommonCurrency(leading)) {
            first += CodeUnits.width(text, leading);
            first += first < end ? gapWidth(text, CodeUnits.charAt(text, utf8, first, end)) : 0;
        } else {
            int trailing = CodeUnits.charBefore(text, utf8, first, end);
            if (isCommonCurrency(trailing)) {
                end -= CodeUnits.width(text, trailing);
                end -= first < end ? gapWidth(text, CodeUnits.charBefore(text, utf8, first, end)) : 0;
            }
        }
        // The dash of -,50 € may be no minus.
        if (negative && !(first < end && Characters.isAsciiDigit(CodeUnits.at(text, utf8, first)))) {
            return DECLINED;
        }
        // A comma before two last digits or one is no group mark. Other decimal commas wait for the full reader.
        boolean decimalComma = comma != null
                && end - first >= 3
                && (CodeUnits.at(text, utf8, end - 3) == ',' || CodeUnits.at(text, utf8, end - 2) == ',');
        into.negative = negative;
        return (comma != null && decimalComma ? comma : own).scan(text, utf8, first, end, into);
    }

    static boolean isCommonCurrency(int c) {
        return c == '$' || (c >= '£' && (c == '€' || c == '£' || c == '¥' || c == '₹'));
    }

    private static int gapWidth(@Nullable String text, int c) {
        return c == ' ' || c == '\u00A0' ? CodeUnits.width(text, c) : 0;
    }
}
