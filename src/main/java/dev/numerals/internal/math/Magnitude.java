package dev.numerals.internal.math;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Limits;
import java.math.BigInteger;

/**
 * The number {@code numerator / denominator × radix^exponent}, not below zero and not reduced. The power stays
 * unexpanded for as long as it can, so {@code 1e999999999} costs no more than {@code 1e9}.
 */
public record Magnitude(BigInteger numerator, BigInteger denominator, int radix, long exponent) {
    public static final Magnitude ZERO = of(BigInteger.ZERO, BigInteger.ONE);

    /** More than the error of {@link #log2()} at any exponent that the reader lets through. */
    public static final int LOG_SLACK = 8;

    public static Magnitude of(BigInteger numerator, BigInteger denominator) {
        return new Magnitude(numerator, denominator, 10, 0);
    }

    /** Positional digits, the last of which counts {@code radix^exponent}. */
    public static Magnitude ofDigits(BigInteger digits, int radix, long exponent) {
        return new Magnitude(digits, BigInteger.ONE, radix, exponent);
    }

    public static Magnitude power(int radix, long exponent) {
        return ofDigits(BigInteger.ONE, radix, exponent);
    }

    public boolean isZero() {
        return numerator.signum() == 0;
    }

    public boolean isDigits() {
        return denominator.equals(BigInteger.ONE);
    }

    public boolean isDigitsIn(int base) {
        return isDigits() && (radix == base || exponent == 0);
    }

    /** An estimate of the logarithm, for a magnitude above zero. */
    public double log2() {
        return Integers.log2(numerator) - Integers.log2(denominator) + exponent * Integers.log2(radix);
    }

    /** Three digits and an exponent, for a message about a magnitude above zero that is too large to work with. */
    public String roughly() {
        double log10 = log2() / Integers.log2(10);
        long power = (long) Math.floor(log10);
        return Math.floor(100 * Math.pow(10, log10 - power) + 0.5) / 100 + "e" + power;
    }

    /** The same number as a plain quotient. */
    public Magnitude expanded() {
        if (exponent == 0) {
            return this;
        }
        if (isZero()) {
            return ZERO;
        }
        BigInteger power = Integers.power(radix, Math.abs(exponent));
        return exponent > 0 ? of(numerator.multiply(power), denominator) : of(numerator, denominator.multiply(power));
    }

    /** The same number with any exponent a power of the base. */
    public Magnitude inRadix(int base) {
        if (radix == base) {
            return this;
        }
        Magnitude plain = expanded();
        return new Magnitude(plain.numerator, plain.denominator, base, 0);
    }

    public Magnitude timesPower(int base, long power) {
        if (power == 0) {
            return this;
        }
        Magnitude same = inRadix(base);
        return new Magnitude(same.numerator, same.denominator, base, same.exponent + power);
    }

    /** The {@code e} with {@code base^(e-1) ≤ this < base^e}, for a magnitude above zero. */
    public long order(int base) {
        Magnitude same = inRadix(base);
        Magnitude quotient = of(same.numerator, same.denominator);
        double estimate = quotient.log2() / Integers.log2(base);
        long nearest = Math.round(estimate);
        boolean reaches = Math.abs(estimate - nearest) > 1e-6
                ? estimate > nearest
                : quotient.compareTo(power(base, nearest)) >= 0;
        return same.exponent + nearest + (reaches ? 1 : 0);
    }

    /** Divides by {@code base^position}. */
    public Truncation cut(int base, long position) {
        if (isZero()) {
            return new Truncation(BigInteger.ZERO, Remainder.ZERO);
        }
        double bits = log2() - position * Integers.log2(base);
        if (bits < -LOG_SLACK) {
            return new Truncation(BigInteger.ZERO, Remainder.BELOW_HALF);
        }
        Limits.check(bits <= Limits.WORKING_BITS, Cause.WORK_TOO_LARGE);
        Magnitude units = timesPower(base, -position).expanded();
        return Truncation.divide(units.numerator, units.denominator);
    }

    @SuppressWarnings("MissingImplementsComparable") // Equal numbers may be unequal records.
    public int compareTo(Magnitude other) {
        if (isZero() || other.isZero()) {
            return numerator.signum() - other.numerator.signum();
        }
        double gap = log2() - other.log2();
        if (Math.abs(gap) > 2 * LOG_SLACK) {
            return gap < 0 ? -1 : 1;
        }
        Magnitude ratio = over(other).expanded();
        return ratio.numerator.compareTo(ratio.denominator);
    }

    public Magnitude times(Magnitude other) {
        Magnitude factor = other.inRadix(exponent == 0 ? other.radix : radix);
        return new Magnitude(
                numerator.multiply(factor.numerator),
                denominator.multiply(factor.denominator),
                factor.radix,
                exponent + factor.exponent);
    }

    public Magnitude over(Magnitude divisor) {
        return times(new Magnitude(
                /* numerator= */ divisor.denominator,
                /* denominator= */ divisor.numerator,
                divisor.radix,
                -divisor.exponent));
    }

    public Magnitude plus(Magnitude other) {
        return combine(other, false);
    }

    /** The absolute difference. */
    public Magnitude distanceTo(Magnitude other) {
        return combine(other, true);
    }

    private Magnitude combine(Magnitude other, boolean subtract) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        // Taking out the power that both share keeps 1e999999999 - 2e999999999 cheap.
        long shared = radix == other.radix ? Math.min(exponent, other.exponent) : 0;
        Magnitude a = timesPower(radix, -shared).expanded();
        Magnitude b = other.timesPower(radix, -shared).expanded();
        BigInteger left = a.numerator.multiply(b.denominator);
        BigInteger right = b.numerator.multiply(a.denominator);
        BigInteger result = subtract ? left.subtract(right).abs() : left.add(right);
        return new Magnitude(result, a.denominator.multiply(b.denominator), radix, shared);
    }
}
