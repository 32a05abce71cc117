package dev.numerals.internal.math;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Integers to digits and back in any base, by halves: the JDK's parser is quadratic and stops at base 36. A digit is
 * stored as {@code '0'} plus its value, so decimal digits are their own text.
 */
public final class Radix {
    private final int base;

    /** The digits that one {@code long} holds. */
    private final int chunk;

    /** Entry {@code i} is {@code base^(chunk × 2^i)}. */
    private final List<BigInteger> powers = new ArrayList<>();

    private Radix(int base) {
        this.base = base;
        this.chunk = (int) (62 / Integers.log2(base));
    }

    public static BigInteger toInteger(char[] digits, int from, int to, int base) {
        int first = from;
        while (first < to && digits[first] == '0') {
            first++;
        }
        Limits.check((to - first) * Integers.log2(base) <= Limits.WORKING_BITS, Cause.WORK_TOO_LARGE);
        return new Radix(base).parse(digits, first, to);
    }

    /** The value of digits whose last {@code period} repeat without end, in units of the last one. */
    public static Magnitude toMagnitude(char[] digits, int from, int to, int period, int base) {
        if (period == 0) {
            return Magnitude.ofDigits(toInteger(digits, from, to, base), base, 0);
        }
        // Further copies of the block add only work.
        int end = to;
        while (end - period > from && digits[end - 1] == digits[end - 1 - period]) {
            end--;
        }
        BigInteger all = toInteger(digits, from, end, base);
        BigInteger unrepeated = toInteger(digits, from, end - period, base);
        BigInteger nines = Integers.power(base, period).subtract(BigInteger.ONE);
        return new Magnitude(all.subtract(unrepeated), nines, base, (long) period + to - end);
    }

    /** The digits without leading zeros; none for zero. */
    public static char[] toDigits(BigInteger value, int base) {
        if (value.signum() == 0) {
            return new char[0];
        }
        char[] padded = toDigits(value, base, (int) (Integers.log2(value) / Integers.log2(base)) + 2);
        int first = 0;
        while (padded[first] == '0') {
            first++;
        }
        return Arrays.copyOfRange(padded, first, padded.length);
    }

    /** Exactly {@code count} digits, for a value below {@code base^count}. */
    public static char[] toDigits(BigInteger value, int base, int count) {
        char[] digits = new char[count];
        new Radix(base).fill(value, digits, 0, count);
        return digits;
    }

    private BigInteger parse(char[] digits, int from, int to) {
        if (to - from <= chunk) {
            long value = 0;
            for (int i = from; i < to; i++) {
                value = value * base + (digits[i] - '0');
            }
            return BigInteger.valueOf(value);
        }
        int level = levelBelow(to - from);
        int split = to - (chunk << level);
        return parse(digits, from, split).multiply(power(level)).add(parse(digits, split, to));
    }

    private void fill(BigInteger value, char[] digits, int from, int to) {
        if (value.bitLength() < Long.SIZE) {
            long rest = value.longValue();
            for (int i = to - 1; i >= from; i--) {
                digits[i] = (char) ('0' + rest % base);
                rest /= base;
            }
            return;
        }
        int level = levelBelow(to - from);
        int split = to - (chunk << level);
        BigInteger[] halves = value.divideAndRemainder(power(level));
        fill(halves[0], digits, from, split);
        fill(halves[1], digits, split, to);
    }

    /** The greatest level whose power has fewer than {@code count} zeros. */
    private int levelBelow(int count) {
        return 31 - Integer.numberOfLeadingZeros((count - 1) / chunk);
    }

    private BigInteger power(int level) {
        while (powers.size() <= level) {
            powers.add(
                    powers.isEmpty()
                            ? BigInteger.valueOf(base).pow(chunk)
                            : powers.get(powers.size() - 1).pow(2));
        }
        return powers.get(level);
    }
}
