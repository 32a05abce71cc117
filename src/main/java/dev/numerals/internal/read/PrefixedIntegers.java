package dev.numerals.internal.read;

import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.Radix;
import dev.numerals.internal.value.Exact;
import org.jspecify.annotations.Nullable;

/** Reads {@code 0xFF}, {@code 0o17} and {@code 0b11}. */
final class PrefixedIntegers {
    private PrefixedIntegers() {}

    /** Null if none begins here. */
    static @Nullable Exact read(Cursor in) {
        if (in.peek() != '0') {
            return null;
        }
        int base = switch (in.codePointAhead(1) | 0x20) {
            case 'x' -> 16;
            case 'o' -> 8;
            case 'b' -> 2;
            default -> 0;
        };
        if (base == 0 || asciiDigit(in.codePointAhead(2), base) < 0) {
            return null;
        }
        in.index += 2;
        char[] digits = new char[in.remaining()];
        int count = 0;
        for (; asciiDigit(in.peek(), base) >= 0; in.index++) {
            digits[count++] = (char) ('0' + asciiDigit(in.peek(), base));
        }
        return new Exact(false, Magnitude.ofDigits(Radix.toInteger(digits, 0, count, base), 10, 0));
    }

    private static int asciiDigit(int codePoint, int base) {
        return codePoint >= 0 && codePoint < 0x80 ? Character.digit(codePoint, base) : -1;
    }
}
