package dev.numerals.text;

import dev.numerals.digits.Digits;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The digits of a format: which code point shows each value, and which value each code point has. */
final class Alphabet {
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final int MAX_STANDARD_BASE = 36;

    /** The base in which values are rounded, and of which an exponent is a power. */
    final int base;

    /** How many digits of the base show as one. */
    final int scale;

    /** The base of the digits shown: {@code base^scale}. */
    final int size;

    /** Whether these are 0 to 9 in any script and then A to Z, and not the user's own. */
    final boolean standard;

    /** Whether reading tells capitals from small letters: on request, or because the digits hold both. */
    final boolean caseSensitive;

    private final int[] glyphs;
    private final boolean plainDecimal;

    /** For an own alphabet: each code point in the high half and its value in the low half, in order. */
    private final long[] lookup;

    Alphabet(Settings settings, String decimalDigits) {
        String own = settings.text(Key.ALPHABET);
        standard = own == null;
        int[] available = codePoints(inCase(own == null ? decimalDigits + LETTERS : own, settings.text(Key.CASE)));
        base = settings.integer(Key.BASE, standard ? 10 : available.length);
        scale = settings.integer(Key.BASE_SCALE, 1);
        if (base < 2 || Math.pow(base, scale) > available.length) {
            throw BadFormat.because(shortage(available.length));
        }
        size = (int) Math.pow(base, scale);
        glyphs = Arrays.copyOf(available, size);
        plainDecimal = standard && size <= 10 && glyphs[0] == '0';
        caseSensitive = settings.has(Key.CASE_SENSITIVE) || (!standard && hasTwins(index(glyphs, true)));
        lookup = standard ? new long[0] : index(glyphs, !caseSensitive);
        if (!standard) {
            checkOwnDigits(available);
        }
    }

    private String shortage(int available) {
        if (base < 2) {
            return "alphabet= needs at least two digits";
        }
        String need = scale == 1 ? "base=" + base : "base=" + base + " with base_scale=" + scale;
        return standard
                ? need + " needs more than the " + MAX_STANDARD_BASE + " usual digits; give an alphabet="
                : need + " clashes with alphabet=, which has only " + available + " digits";
    }

    private static void checkOwnDigits(int[] digits) {
        if (hasTwins(index(digits, false))) {
            throw BadFormat.because("alphabet= holds a digit twice");
        }
        for (int digit : digits) {
            if (Character.isBmpCodePoint(digit) && (Characters.isBlank((char) digit) || digit == Characters.OVERLINE)) {
                throw BadFormat.because("alphabet= cannot hold white space, direction marks or the overline");
            }
        }
    }

    private static String inCase(String digits, @Nullable String letterCase) {
        if (letterCase == null) {
            return digits;
        }
        // One by one, since a string's case mapping may change its length.
        StringBuilder mapped = new StringBuilder();
        for (int digit : codePoints(digits)) {
            mapped.appendCodePoint(
                    letterCase.equals("upper") ? Character.toUpperCase(digit) : Character.toLowerCase(digit));
        }
        return mapped.toString();
    }

    private static int[] codePoints(String text) {
        int[] points = new int[text.codePointCount(0, text.length())];
        for (int i = 0, index = 0; i < points.length; index += Character.charCount(points[i++])) {
            points[i] = text.codePointAt(index);
        }
        return points;
    }

    private static long[] index(int[] digits, boolean folded) {
        long[] index = new long[digits.length];
        for (int value = 0; value < digits.length; value++) {
            index[value] = ((long) (folded ? fold(digits[value]) : digits[value]) << 32) | value;
        }
        Arrays.sort(index);
        return index;
    }

    private static boolean hasTwins(long[] index) {
        for (int i = 1; i < index.length; i++) {
            if (index[i] >> 32 == index[i - 1] >> 32) {
                return true;
            }
        }
        return false;
    }

    /** As {@link String#regionMatches} folds, by which symbols are matched. */
    private static int fold(int codePoint) {
        return Character.toLowerCase(Character.toUpperCase(codePoint));
    }

    boolean isDecimal() {
        return standard && base == 10;
    }

    int glyph(int value) {
        return glyphs[value];
    }

    /** The value of a digit, or -1. */
    int valueOf(int codePoint) {
        if (!standard) {
            long key = (long) (caseSensitive ? codePoint : fold(codePoint)) << 32;
            int found = Arrays.binarySearch(lookup, key);
            int at = found >= 0 ? found : -found - 1;
            return at < lookup.length && lookup[at] >> 32 == key >> 32 ? (int) lookup[at] : -1;
        }
        int letter = (codePoint | 0x20) - 'a';
        if (letter >= 0 && letter < LETTERS.length()) {
            int value = 10 + letter;
            return value < size && (!caseSensitive || glyphs[value] == codePoint) ? value : -1;
        }
        int zero = Characters.zeroOf(codePoint);
        return zero >= 0 && codePoint - zero < size ? codePoint - zero : -1;
    }

    /** A digit here, or in an exponent. */
    boolean isDigitLike(int codePoint) {
        return valueOf(codePoint) >= 0 || Characters.zeroOf(codePoint) >= 0;
    }

    /** Whether the letter, in either case, is a digit. */
    boolean holdsLetter(String letter) {
        return valueOf(letter.toUpperCase(Locale.ROOT).charAt(0)) >= 0
                || valueOf(letter.toLowerCase(Locale.ROOT).charAt(0)) >= 0;
    }

    void append(TextBuffer out, Digits digits, int from, int to) {
        if (plainDecimal) {
            out.append(digits, from, to);
            return;
        }
        for (int i = from; i < to; i++) {
            out.appendCodePoint(glyphs[digits.at(i) - '0']);
        }
    }
}
