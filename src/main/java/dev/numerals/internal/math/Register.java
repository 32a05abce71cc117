package dev.numerals.internal.math;

/**
 * The decimal {@code ±digits × 10^exponent} that the fast paths work on in place, with {@code digits ≥ 0}. A host that
 * keeps one for all its rows allocates nothing.
 */
public final class Register {
    /** The greatest size of an exponent: far enough from overflow that a digit count can be added without a check. */
    public static final int MAX_EXPONENT = 10_000;

    public boolean negative;
    public long digits;
    public int exponent;

    public void set(boolean negative, long digits, int exponent) {
        this.negative = negative;
        this.digits = digits;
        this.exponent = exponent;
    }

    /** Zero gets the exponent 0. */
    public void dropTrailingZeros() {
        long rest = digits;
        if (rest == 0) {
            exponent = 0;
        } else if (rest % 10 == 0) {
            int zeros = 0;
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
            digits = rest;
            exponent += zeros;
        }
    }
}
