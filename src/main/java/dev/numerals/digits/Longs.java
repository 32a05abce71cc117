package dev.numerals.digits;

/** The decimal digits of a {@code long} that is not negative. */
final class Longs {
    /** Any number of this many digits fits. */
    static final int SAFE_DIGITS = 18;

    private static final long[] POWERS = new long[SAFE_DIGITS + 1];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = POWERS[i - 1] * 10;
        }
    }

    private Longs() {}

    static long powerOfTen(int exponent) {
        return POWERS[exponent];
    }

    /** 0 for zero. */
    static int digitCount(long value) {
        // 1233 / 4096 is just below log10(2), so the guess is the count or one less.
        int guess = ((Long.SIZE - Long.numberOfLeadingZeros(value)) * 1233) >>> 12;
        return value >= POWERS[guess] ? guess + 1 : guess;
    }

    static char[] toDigits(long value) {
        char[] digits = new char[digitCount(value)];
        long rest = value;
        for (int i = digits.length - 1; i >= 0; i--) {
            digits[i] = (char) ('0' + rest % 10);
            rest /= 10;
        }
        return digits;
    }

    static SmallDecimal withoutTrailingZeros(boolean negative, long unscaled, int exponent) {
        if (unscaled == 0) {
            return new SmallDecimal(negative, 0, 0);
        }
        long rest = unscaled;
        int zeros = 0;
        if (rest % 10 == 0) {
            for (; rest % 100_000_000 == 0; rest /= 100_000_000) {
                zeros += 8;
            }
            if (rest % 10_000 == 0) {
                rest /= 10_000;
                zeros += 4;
            }
            if (rest % 100 == 0) {
                rest /= 100;
                zeros += 2;
            }
            if (rest % 10 == 0) {
                rest /= 10;
                zeros += 1;
            }
        }
        return new SmallDecimal(negative, rest, exponent + zeros);
    }
}
