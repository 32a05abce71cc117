package dev.numerals.internal.write;

import dev.numerals.internal.format.AlignChoice;
import dev.numerals.internal.format.Symbols;

/** {@link FastWriter}'s padding: a fill of one byte, for UTF-8 that ends where its array does. */
final class BytePadding {
    private final int width;
    private final byte fill;
    private final AlignChoice alignment;

    BytePadding(int width, Symbols symbols) {
        this.width = width;
        fill = (byte) symbols.fill.charAt(0);
        alignment = symbols.alignment;
    }

    static boolean accepts(Symbols symbols) {
        return symbols.fill.length() == 1 && symbols.fill.charAt(0) < 0x80;
    }

    /** Gives the new start. The sign and the prefix take the text's first {@code opening} bytes. */
    int pad(byte[] out, int start, int opening) {
        int missing = width - codePoints(out, start);
        if (missing <= 0) {
            return start;
        }
        int before = alignment.fillBefore(missing);
        int after = missing - before;
        int digits = alignment == AlignChoice.INTERNAL ? start + opening : start;
        int at = start - missing;
        for (int i = start; i < digits; i++) {
            out[at++] = out[i];
        }
        for (int i = 0; i < before; i++) {
            out[at++] = fill;
        }
        for (; after > 0 && at < out.length; at++) {
            out[at] = at + after < out.length ? out[at + after] : fill;
        }
        return start - missing;
    }

    private static int codePoints(byte[] utf8, int start) {
        int count = 0;
        for (int i = start; i < utf8.length; i++) {
            count += (utf8[i] & 0xC0) == 0x80 ? 0 : 1;
        }
        return count;
    }
}
