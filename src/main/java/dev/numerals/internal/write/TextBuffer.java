package dev.numerals.internal.write;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Limits;
import dev.numerals.internal.round.Digits;
import java.util.Arrays;

/** Text under construction, which refuses to grow past the limit. */
final class TextBuffer {
    /** A code point takes two chars at most. */
    private static final int MOST_CHARS = 2 * Limits.TEXT_LENGTH;

    private char[] chars = new char[32];
    private int length;

    int length() {
        return length;
    }

    int codePointCount() {
        return Character.codePointCount(chars, 0, length);
    }

    void append(char c) {
        reserve(1);
        chars[length++] = c;
    }

    void append(String text) {
        int count = text.length();
        if (count == 1) {
            append(text.charAt(0));
        } else if (count > 0) {
            reserve(count);
            text.getChars(0, count, chars, length);
            length += count;
        }
    }

    void appendCodePoint(int codePoint) {
        reserve(Character.charCount(codePoint));
        length += Character.toChars(codePoint, chars, length);
    }

    /** Appends digits that are their own text. */
    void append(Digits digits, int from, int to) {
        reserve(to - from);
        digits.copy(from, to, chars, length);
        length += to - from;
    }

    char removeLast() {
        return chars[--length];
    }

    void insert(int index, String text, int copies) {
        int count = text.length() * copies;
        reserve(count);
        System.arraycopy(chars, index, chars, index + count, length - index);
        for (int i = 0; i < count; i++) {
            chars[index + i] = text.charAt(i % text.length());
        }
        length += count;
    }

    private void reserve(int count) {
        if (count > chars.length - length) {
            grow(length + count);
        }
    }

    private void grow(int needed) {
        Limits.check(needed <= MOST_CHARS, Cause.RESULT_TOO_LONG);
        chars = Arrays.copyOf(chars, Math.min(MOST_CHARS, Math.max(needed, 2 * chars.length)));
    }

    String finish() {
        Limits.check(length <= Limits.TEXT_LENGTH || codePointCount() <= Limits.TEXT_LENGTH, Cause.RESULT_TOO_LONG);
        return new String(chars, 0, length);
    }
}
