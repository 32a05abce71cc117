package dev.numerals.internal.math;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Powers and factors of large integers, in less than quadratic time. */
public final class Integers {
    private static final double LN_2 = Math.log(2);

    /** An integer with some copies of a factor taken out. */
    public record Reduced(BigInteger rest, long copies) {}

    /** A prime, and how often it divides a base. */
    public record PrimePower(int prime, int multiplicity) {}

    private Integers() {}

    public static double log2(int base) {
        return Math.log(base) / LN_2;
    }

    static double log2(BigInteger positive) {
        int dropped = Math.max(0, positive.bitLength() - 62);
        return dropped + Math.log((double) positive.shiftRight(dropped).longValue()) / LN_2;
    }

    public static BigInteger power(int base, long exponent) {
        if (base == 10 && exponent <= Longs.SAFE_DIGITS) {
            return BigInteger.valueOf(Longs.powerOfTen((int) exponent));
        }
        Limits.check(exponent * log2(base) <= Limits.WORKING_BITS, Cause.WORK_TOO_LARGE);
        return BigInteger.valueOf(base).pow((int) exponent);
    }

    public static List<PrimePower> primesOf(int base) {
        List<PrimePower> primes = new ArrayList<>();
        int rest = base;
        for (int prime = 2; rest > 1; prime++) {
            int multiplicity = 0;
            for (; rest % prime == 0; rest /= prime) {
                multiplicity++;
            }
            if (multiplicity > 0) {
                primes.add(new PrimePower(prime, multiplicity));
            }
        }
        return primes;
    }

    /** Divides a positive integer by the factor as often as it goes, up to {@code most} times. */
    public static Reduced removeFactor(BigInteger positive, int factor, long most) {
        long bound = factor % 2 == 0 ? Math.min(most, positive.getLowestSetBit()) : most;
        if (factor == 2) {
            return new Reduced(positive.shiftRight((int) bound), bound);
        }
        return removeSquares(positive, BigInteger.valueOf(factor), bound);
    }

    /** Takes out one copy, then pairs of copies by recursion, then the one that may be left. */
    private static Reduced removeSquares(BigInteger positive, BigInteger factor, long most) {
        if (most == 0) {
            return new Reduced(positive, 0);
        }
        BigInteger[] first = positive.divideAndRemainder(factor);
        if (first[1].signum() != 0) {
            return new Reduced(positive, 0);
        }
        boolean squareMayFit = first[0].bitLength() >= 2 * factor.bitLength() - 1;
        Reduced pairs =
                removeSquares(first[0], squareMayFit ? factor.pow(2) : factor, squareMayFit ? (most - 1) / 2 : 0);
        long copies = 1 + 2 * pairs.copies();
        BigInteger[] last = pairs.rest().divideAndRemainder(factor);
        return copies < most && last[1].signum() == 0
                ? new Reduced(last[0], copies + 1)
                : new Reduced(pairs.rest(), copies);
    }
}
