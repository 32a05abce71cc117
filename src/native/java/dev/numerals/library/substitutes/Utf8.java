package dev.numerals.library.substitutes;

import java.util.Arrays;

/** UTF-8 with the JDK's substitutes for what is malformed, and without the buffers of a charset. */
final class Utf8 {
    private static final char REPLACEMENT = '\uFFFD';

    private Utf8() {}

    static char[] decode(byte[] bytes, int start, int length) {
        char[] chars = new char[length];
        int count = 0;
        int end = start + length;
        int next = start;
        while (next < end) {
            int lead = bytes[next++] & 0xFF;
            if (lead < 0x80) {
                chars[count++] = (char) lead;
                continue;
            }
            if (lead < 0xC2 || lead > 0xF4) {
                chars[count++] = REPLACEMENT;
                continue;
            }
            int missing = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
            int codePoint = lead & (0x3F >> missing);
            // The second byte's range rules out overlong forms, and code points past the last.
            int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
            int most = lead == 0xF4 ? 0x8F : 0xBF;
            for (;
                    missing > 0 && next < end && (bytes[next] & 0xFF) >= least && (bytes[next] & 0xFF) <= most;
                    missing--) {
                codePoint = codePoint << 6 | (bytes[next++] & 0x3F);
                least = 0x80;
                most = 0xBF;
            }
            count += Character.toChars(missing > 0 || isSurrogate(codePoint) ? REPLACEMENT : codePoint, chars, count);
        }
        return count == length ? chars : Arrays.copyOf(chars, count);
    }

    static byte[] encode(String text) {
        byte[] bytes = new byte[text.length()];
        int seen = 0;
        for (int i = 0; i < bytes.length; i++) {
            seen |= text.charAt(i);
            bytes[i] = (byte) text.charAt(i);
        }
        return seen < 0x80 ? bytes : encodeBeyondAscii(text);
    }

    private static byte[] encodeBeyondAscii(String text) {
        int length = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            length += size(text.codePointAt(i));
        }
        byte[] bytes = new byte[length];
        int next = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int codePoint = text.codePointAt(i);
            int following = size(codePoint) - 1;
            if (following == 0) {
                bytes[next++] = (byte) (codePoint < 0x80 ? codePoint : '?');
                continue;
            }
            bytes[next++] = (byte) (0xFF80 >> following | codePoint >> (6 * following));
            while (following-- > 0) {
                bytes[next++] = (byte) (0x80 | (codePoint >> (6 * following) & 0x3F));
            }
        }
        return bytes;
    }

    private static int size(int codePoint) {
        return codePoint < 0x80 || isSurrogate(codePoint) ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }

    private static boolean isSurrogate(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }
}
