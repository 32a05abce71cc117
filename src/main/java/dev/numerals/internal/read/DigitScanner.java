package dev.numerals.internal.read;

import dev.numerals.internal.format.Alphabet;
import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.Radix;
import java.math.BigInteger;
import java.util.Arrays;

/** Gathers the digits of one numeral: in a {@code long} while they fit, and one by one after that. */
final class DigitScanner {
    private static final long ROOM = Long.MAX_VALUE / 10 - 1;
    private static final char[] NO_DIGITS = {};

    private final Cursor in;
    private final Alphabet alphabet;

    /** The zero of the decimal digits seen so far, or -1. */
    private int script = -1;

    private long small;
    private int count;

    /** Empty while {@link #small} holds the value. Index 0 is a spare zero, and the digits follow it. */
    private char[] digits = NO_DIGITS;

    DigitScanner(Cursor in, Alphabet alphabet) {
        this.in = in;
        this.alphabet = alphabet;
    }

    /** Starts another numeral of the same text, in the same script. */
    void restart() {
        small = 0;
        count = 0;
        digits = NO_DIGITS;
    }

    int count() {
        return count;
    }

    /** Whether the value is {@link #small()}. */
    boolean isSmall() {
        return digits.length == 0 && alphabet.base == 10 && alphabet.scale == 1;
    }

    long small() {
        return small;
    }

    int leadingZeros() {
        char[] all = digits;
        if (all.length == 0) {
            int significant = 0;
            for (long rest = small; rest > 0; rest /= alphabet.size) {
                significant++;
            }
            return count - significant;
        }
        int zeros = 0;
        while (zeros < count && all[zeros + 1] == '0') {
            zeros++;
        }
        return zeros;
    }

    /** The value of the digit this many chars ahead, or -1. */
    int valueAhead(int offset) {
        int codePoint = in.codePointAhead(offset);
        return codePoint < 0 ? -1 : alphabet.valueOf(codePoint);
    }

    /** Takes digits of one script for as long as they come, and says how many. */
    int takeRun() {
        int before = count;
        if (alphabet.isDecimal() && digits.length == 0 && script <= '0') {
            takeAscii();
        }
        while (takeOne()) {
            // Any other script, base or length.
        }
        return count - before;
    }

    private void takeAscii() {
        int index = in.index;
        long value = small;
        for (; index < in.end && value <= ROOM; index++) {
            int digit = in.text.charAt(index) - '0';
            if (digit < 0 || digit > 9) {
                break;
            }
            value = value * 10 + digit;
        }
        if (index > in.index) {
            script = '0';
            count += index - in.index;
            small = value;
            in.index = index;
        }
    }

    boolean takeOne() {
        int codePoint = in.codePointAhead(0);
        int value = codePoint < 0 ? -1 : alphabet.valueOf(codePoint);
        if (value < 0 || (alphabet.standard && value < 10 && !admits(codePoint - value))) {
            return false;
        }
        in.index += Character.charCount(codePoint);
        add(value);
        return true;
    }

    /** Whether decimal digits with this zero may follow those seen so far. */
    boolean admits(int zero) {
        if (script < 0) {
            script = zero;
        }
        return script == zero;
    }

    void add(int value) {
        if (digits.length == 0 && small <= (Long.MAX_VALUE - value) / alphabet.size) {
            small = small * alphabet.size + value;
            count++;
            return;
        }
        spill();
        if (count + 1 == digits.length) {
            digits = Arrays.copyOf(digits, 2 * digits.length);
        }
        digits[++count] = (char) ('0' + value);
    }

    /** The digits from index 1, after a spare zero. */
    char[] spill() {
        if (digits.length == 0) {
            digits = new char[count + 32];
            long rest = small;
            for (int i = count; i >= 0; i--) {
                digits[i] = (char) ('0' + rest % alphabet.size);
                rest /= alphabet.size;
            }
        }
        return digits;
    }

    /**
     * The value, where the last digit counts {@code size^-places × base^exponent} and the last {@code period} digits
     * repeat without end.
     */
    Magnitude magnitude(int places, int period, long exponent) {
        Magnitude units = digits.length == 0 && period == 0
                ? Magnitude.ofDigits(BigInteger.valueOf(small), alphabet.size, 0)
                : Radix.toMagnitude(spill(), 0, count + 1, period, alphabet.size);
        long power = exponent + alphabet.scale * (units.exponent() - places);
        return new Magnitude(units.numerator(), units.denominator(), alphabet.base, power);
    }
}
