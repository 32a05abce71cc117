package dev.numerals.digits;

import dev.numerals.Rounding;
import java.math.BigInteger;

/** A magnitude cut at some digit: the whole units, and what is left. */
record Cut(BigInteger units, Tail tail) {
    static Cut divide(BigInteger dividend, BigInteger divisor) {
        BigInteger[] parts = dividend.divideAndRemainder(divisor);
        if (parts[1].signum() == 0) {
            return new Cut(parts[0], Tail.ZERO);
        }
        return new Cut(parts[0], Tail.againstHalf(parts[1].shiftLeft(1).compareTo(divisor)));
    }

    BigInteger rounded(Rounding mode, boolean negative, int base) {
        long lastDigits = units.mod(BigInteger.valueOf(2L * base)).longValue();
        return tail.roundsAway(mode, negative, lastDigits, base) ? units.add(BigInteger.ONE) : units;
    }
}
