package dev.numerals;

import dev.numerals.internal.value.Exact;
import dev.numerals.internal.value.FloatKind;
import dev.numerals.internal.value.Values;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An immutable fraction in lowest terms, with a positive denominator. */
public final class Rational extends Number implements Comparable<Rational> {
    private static final long serialVersionUID = 1L;

    /** The numerator, which carries the sign. */
    private final BigInteger numerator;

    /** The denominator, above zero. */
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /**
     * Makes a fraction.
     *
     * @param numerator any integer
     * @param denominator any integer but zero
     * @return the quotient in lowest terms
     * @throws ArithmeticException if the denominator is zero
     */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("the denominator is zero");
        }
        BigInteger common = numerator.gcd(denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return new Rational(numerator.divide(divisor), denominator.divide(divisor));
    }

    /**
     * Makes a fraction.
     *
     * @param numerator any integer
     * @param denominator any integer but zero
     * @return the quotient in lowest terms
     * @throws ArithmeticException if the denominator is zero
     */
    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** Skips the quadratic search for a common divisor, which the engine has already made. */
    static Rational ofLowestTerms(Exact value) {
        return new Rational(value.signedNumerator(), value.magnitude().denominator());
    }

    /** {@return the numerator, which carries the sign} */
    public BigInteger numerator() {
        return numerator;
    }

    /** {@return the denominator, above zero} */
    public BigInteger denominator() {
        return denominator;
    }

    /** {@return the nearest double, or an infinity beyond its range} */
    @Override
    public double doubleValue() {
        return Values.toDouble(FloatKind.DOUBLE.nearest(Exact.of(numerator, denominator)));
    }

    /** {@return the nearest float, or an infinity beyond its range} */
    @Override
    public float floatValue() {
        return (float) Values.toDouble(FloatKind.REAL.nearest(Exact.of(numerator, denominator)));
    }

    /** {@return the low 64 bits of the integer part} */
    @Override
    public long longValue() {
        return numerator.divide(denominator).longValue();
    }

    /** {@return the low 32 bits of the integer part} */
    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    /** {@return the canonical text, such as {@code 1/3} or {@code -5/1}} */
    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }
}
