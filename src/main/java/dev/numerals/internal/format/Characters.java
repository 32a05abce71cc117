package dev.numerals.internal.format;

import dev.numerals.internal.cldr.Letters;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Classes of characters. They are listed here, and not asked of the JDK, whose Unicode version varies. */
public final class Characters {
    public static final char OVERLINE = '\u0305';
    public static final String MINUS_SIGN = "\u2212";

    /** Every character that {@link #isSpace} accepts. */
    static final String SPACES =
            " \u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000";

    static final String APOSTROPHES = "'`\u00B4\u02B9\u02BC\u2018\u2019\u2032\uFF07";

    /** The zero of every run of ten decimal digits in Unicode, in order. */
    private static final int[] ZEROS = {
        0x0030, 0x0660, 0x06F0, 0x07C0, 0x0966, 0x09E6, 0x0A66, 0x0AE6, 0x0B66, 0x0BE6, 0x0C66, 0x0CE6, 0x0D66, 0x0DE6,
        0x0E50, 0x0ED0, 0x0F20, 0x1040, 0x1090, 0x17E0, 0x1810, 0x1946, 0x19D0, 0x1A80, 0x1A90, 0x1B50, 0x1BB0, 0x1C40,
        0x1C50, 0xA620, 0xA8D0, 0xA900, 0xA9D0, 0xA9F0, 0xAA50, 0xABF0, 0xFF10, 0x104A0, 0x10D30, 0x10D40, 0x11066,
        0x110F0, 0x11136, 0x111D0, 0x112F0, 0x11450, 0x114D0, 0x11650, 0x116C0, 0x116D0, 0x116DA, 0x11730, 0x118E0,
        0x11950, 0x11BF0, 0x11C50, 0x11D50, 0x11DA0, 0x11DE0, 0x11F50, 0x16130, 0x16A60, 0x16AC0, 0x16B50, 0x16D70,
        0x1CCF0, 0x1D7CE, 0x1D7D8, 0x1D7E2, 0x1D7EC, 0x1D7F6, 0x1E140, 0x1E2F0, 0x1E4F0, 0x1E5F1, 0x1E950, 0x1FBF0
    };

    private Characters() {}

    /** The zero of the script in which this is a decimal digit, or -1. */
    public static int zeroOf(int codePoint) {
        if (codePoint < ZEROS[1]) {
            return isAsciiDigit(codePoint) ? '0' : -1;
        }
        int zero = ZEROS[Letters.countUpTo(ZEROS, 1, codePoint) - 1];
        return codePoint - zero < 10 ? zero : -1;
    }

    /** From the CJK radicals on. Those scripts put no blank between words, or between a number's parts. */
    public static boolean isEastAsian(char c) {
        return c >= '\u2E80';
    }

    public static boolean isAsciiDigit(int codePoint) {
        return codePoint >= '0' && codePoint <= '9';
    }

    /** A space that stays within a line, and so may group digits. */
    public static boolean isSpace(char c) {
        return c == ' '
                || c == '\u00A0'
                || (c >= '\u2000' && (c <= '\u200A' || c == '\u202F' || c == '\u205F' || c == '\u3000'));
    }

    /** A byte-order mark, a direction mark or a space of no width. */
    public static boolean isInvisible(char c) {
        return c == '\u061C'
                || (c >= '\u200B'
                        && (c == '\u200B'
                                || c == '\u200E'
                                || c == '\u200F'
                                || (c >= '\u202A' && c <= '\u202E')
                                || c == '\u2060'
                                || (c >= '\u2066' && c <= '\u2069')
                                || c == '\uFEFF'));
    }

    /** Whatever may stand around a number without meaning anything. */
    public static boolean isBlank(char c) {
        if (c < '\u0085') {
            return c <= ' ' && (c == ' ' || (c >= '\t' && c <= '\r'));
        }
        return isBlankBeyondAscii(c);
    }

    private static boolean isBlankBeyondAscii(char c) {
        return c == '\u0085' || c == '\u1680' || c == '\u2028' || c == '\u2029' || isSpace(c) || isInvisible(c);
    }

    public static boolean isApostrophe(char c) {
        return c == '\'' || c == '`' || (c >= '\u00B4' && indexIn(APOSTROPHES, c) >= 0);
    }

    public static boolean isHyphen(char c) {
        return c == '-' || c == '\u2010' || c == '\u2011';
    }

    /** A hyphen, dash or minus sign. */
    public static boolean isDash(char c) {
        return c == '-'
                || (c >= '\u2010'
                        && (c <= '\u2015' || c == '\u2212' || c == '\uFE58' || c == '\uFE63' || c == '\uFF0D'));
    }

    /** As {@link String#indexOf(int)} for a list of chars, but sure to allocate nothing in the PostgreSQL library. */
    public static int indexIn(String list, int codePoint) {
        int index = 0;
        while (index < list.length() && list.charAt(index) != codePoint) {
            index++;
        }
        return index < list.length() ? index : -1;
    }

    public static String stripBlanks(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    static boolean hasBlankEnd(String symbol) {
        return stripBlanks(symbol).length() != symbol.length();
    }

    public static String toText(int codePoint) {
        return new StringBuilder().appendCodePoint(codePoint).toString();
    }

    static boolean isSpace(String mark) {
        return mark.length() == 1 && isSpace(mark.charAt(0));
    }

    /** Every group mark that counts as this one. */
    static List<String> kindsOf(String mark) {
        boolean apostrophe = mark.length() == 1 && isApostrophe(mark.charAt(0));
        if (!apostrophe && !isSpace(mark)) {
            return List.of(mark);
        }
        String kinds = apostrophe ? APOSTROPHES : SPACES;
        List<String> marks = new ArrayList<>();
        for (int i = 0; i < kinds.length(); i++) {
            marks.add(kinds.substring(i, i + 1));
        }
        return marks;
    }

    /** The index of a surrogate without its other half, or -1. */
    public static int firstLoneSurrogate(String text) {
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            if (text.codePointAt(i) == text.charAt(i) && Character.isSurrogate(text.charAt(i))) {
                return i;
            }
        }
        return -1;
    }

    /** A sign and ASCII digits, as formats spell their numbers; null for anything else. */
    public static @Nullable BigInteger parseInteger(String text) {
        int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        for (int i = first; i < text.length(); i++) {
            if (!isAsciiDigit(text.charAt(i))) {
                return null;
            }
        }
        return text.length() > first ? new BigInteger(text) : null;
    }
}
