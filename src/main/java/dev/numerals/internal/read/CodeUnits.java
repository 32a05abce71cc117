package dev.numerals.internal.read;

import org.jspecify.annotations.Nullable;

/**
 * Lets one fast path read both a String's chars and a host's UTF-8 bytes, with no copy of either. Each method takes
 * both, and uses the bytes if the String is null.
 */
final class CodeUnits {
    static final byte[] NO_BYTES = {};

    private CodeUnits() {}

    /** The unit at an index. Only an ASCII one is the same in both forms. */
    static int at(@Nullable String text, byte[] utf8, int index) {
        return text != null ? text.charAt(index) : utf8[index] & 0xFF;
    }

    /** The char that begins at an index, or -1 if the bytes up to {@code end} hold none of two or three. */
    static int charAt(@Nullable String text, byte[] utf8, int index, int end) {
        int lead = at(text, utf8, index);
        if (text != null || lead < 0x80) {
            return lead;
        }
        int count = lead >> 5 == 0b110 ? 2 : lead >> 4 == 0b1110 ? 3 : 0;
        int decoded = lead & (0x7F >> count);
        for (int i = 1; i < count; i++) {
            if (index + i >= end || (utf8[index + i] & 0xC0) != 0x80) {
                return -1;
            }
            decoded = (decoded << 6) | (utf8[index + i] & 0x3F);
        }
        return width(null, decoded) == count ? decoded : -1;
    }

    /** The same for the char that ends at {@code end}, and begins at {@code first} or later. */
    static int charBefore(@Nullable String text, byte[] utf8, int first, int end) {
        int start = end - 1;
        while (text == null && start > first && (utf8[start] & 0xC0) == 0x80) {
            start--;
        }
        int found = charAt(text, utf8, start, end);
        return start + width(text, found) == end ? found : -1;
    }

    /** How many units a char takes. */
    static int width(@Nullable String text, int c) {
        return text != null || c < 0x80 ? 1 : c < 0x800 ? 2 : 3;
    }
}
