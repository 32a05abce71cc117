package dev.numerals.internal.math;

import java.math.BigInteger;

/** A magnitude cut at some digit: the whole units, and what is left. */
public record Truncation(BigInteger units, Remainder remainder) {
    public static Truncation divide(BigInteger dividend, BigInteger divisor) {
        BigInteger[] parts = dividend.divideAndRemainder(divisor);
        if (parts[1].signum() == 0) {
            return new Truncation(parts[0], Remainder.ZERO);
        }
        return new Truncation(
                parts[0], Remainder.againstHalf(parts[1].shiftLeft(1).compareTo(divisor)));
    }

    public BigInteger rounded(RoundMode mode, boolean negative, int base) {
        long lastDigits = units.mod(BigInteger.valueOf(2L * base)).longValue();
        return remainder.roundsAway(mode, negative, lastDigits, base) ? units.add(BigInteger.ONE) : units;
    }
}
