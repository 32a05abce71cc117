package dev.numerals;

import dev.numerals.internal.engine.CompiledFormat;
import dev.numerals.internal.engine.Messages;
import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.FaultException;
import dev.numerals.internal.fault.Limits;
import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.Radix;
import dev.numerals.internal.round.Digits;
import dev.numerals.internal.round.Rounded;
import dev.numerals.internal.value.Exact;
import dev.numerals.internal.value.Finite;
import dev.numerals.internal.value.Measured;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable number as digits in some base: {@code ±0.d₀d₁d₂… × base^point}.
 *
 * <p>An exact numeral is in its shortest form: no leading or trailing zeros, and any repeating block as short and as
 * early as it can be. 100/7 has the digits 142857, the point 2 and the period 6. An approximate numeral keeps its
 * trailing zeros, and is good to half a unit of its last digit. Zero has only zeros, and the point 1.
 */
public final class Numeral {
    private final int base;
    private final Finite value;
    private final Digits digits;

    private Numeral(int base, Finite value, Digits digits) {
        this.base = base;
        this.value = value;
        this.digits = digits;
    }

    /**
     * Expands a quotient.
     *
     * @param quotient the value
     * @param base from 2 to 1,000
     * @return the exact numeral
     * @throws NumeralException if the base is out of range, or the repeating block is past the limit
     */
    public static Numeral of(Rational quotient, int base) {
        checkBase(base);
        try {
            return of((Exact) NumberType.valueOf(quotient), base, false);
        } catch (FaultException refusal) {
            throw new NumeralException(Messages.error("cannot expand the quotient", refusal.fault()));
        }
    }

    /**
     * Makes an exact numeral, and brings it into its shortest form: 0.999… becomes 1.
     *
     * @param base from 2 to 1,000
     * @param negative whether the value is below zero
     * @param digits their values, each below the base
     * @param point how many digits stand before the point; it may be negative, or more than there are
     * @param period how many of the last digits repeat without end; 0 for none
     * @return the numeral
     * @throws NumeralException if an argument is out of range
     */
    public static Numeral exact(int base, boolean negative, int[] digits, int point, int period) {
        return fromDigits(base, negative, digits, point, period, false);
    }

    /**
     * Makes a numeral that is good to half a unit of its last digit.
     *
     * @param base from 2 to 1,000
     * @param negative whether the value is below zero
     * @param digits their values, each below the base
     * @param point how many digits stand before the point; it may be negative, or more than there are
     * @return the numeral
     * @throws NumeralException if an argument is out of range
     */
    public static Numeral approximate(int base, boolean negative, int[] digits, int point) {
        return fromDigits(base, negative, digits, point, 0, true);
    }

    private static Numeral fromDigits(
            int base, boolean negative, int[] digits, int point, int period, boolean approximate) {
        checkBase(base);
        require(period >= 0 && period <= digits.length, "the period must be from 0 to the number of digits");
        char[] stored = new char[digits.length];
        for (int i = 0; i < digits.length; i++) {
            require(digits[i] >= 0 && digits[i] < base, "every digit must be from 0 to the base less one");
            stored[i] = (char) ('0' + digits[i]);
        }
        try {
            Limits.check(period <= Limits.BLOCK_DIGITS, Cause.BLOCK_TOO_LONG);
            Magnitude magnitude = Radix.toMagnitude(stored, 0, stored.length, period, base);
            return of(new Exact(negative, magnitude.timesPower(base, (long) point - digits.length)), base, approximate);
        } catch (FaultException refusal) {
            throw new NumeralException(Messages.error("cannot make the numeral", refusal.fault()));
        }
    }

    /** A value that is not positional in the base is exact, whatever is asked. */
    static Numeral of(Exact value, int base, boolean approximate) {
        Magnitude magnitude = value.magnitude();
        boolean measured = approximate && magnitude.isDigits() && magnitude.radix() == base;
        return new Numeral(base, measured ? new Measured(value) : value, new Rounded(value, measured, 0).digits(base));
    }

    private static void checkBase(int base) {
        require(base >= 2 && base <= Limits.FORMAT_LENGTH, "the base must be from 2 to 1,000");
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new NumeralException(NumeralException.Kind.FORMAT, "bad numeral: " + rule);
        }
    }

    Finite value() {
        return value;
    }

    /** {@return the base} */
    public int base() {
        return base;
    }

    /** {@return whether the value is below zero} */
    public boolean isNegative() {
        return value.negative() && !value.isZero();
    }

    /** {@return a new array of the digits' values, with one copy of any repeating block} */
    public int[] digits() {
        int[] values = new int[digits.count()];
        Arrays.setAll(values, index -> digits.at(index) - '0');
        return values;
    }

    /** {@return how many digits stand before the point: 2 for 12.5, and -1 for 0.05} */
    public int point() {
        return digits.point();
    }

    /** {@return how many of the last digits repeat without end; 0 if none do} */
    public int period() {
        return digits.period();
    }

    /** {@return false if the digits are only good to half a unit of the last one} */
    public boolean isExact() {
        return !(value instanceof Measured);
    }

    /**
     * Gives the value of the digits, whether they are exact or not.
     *
     * @return the quotient in lowest terms
     * @throws NumeralException if one of its sides is past the limit
     */
    public Rational toRational() {
        return NumberType.RATIONAL.convert(CompiledFormat.DEFAULT, value.exact());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Numeral that
                && base == that.base
                && isNegative() == that.isNegative()
                && isExact() == that.isExact()
                && point() == that.point()
                && period() == that.period()
                && Arrays.equals(digits(), that.digits());
    }

    @Override
    public int hashCode() {
        return Objects.hash(base, isNegative(), isExact(), point(), period(), Arrays.hashCode(digits()));
    }

    /** {@return the parts, for debugging; {@link Format#write(Numeral)} gives the text} */
    @Override
    public String toString() {
        return (isNegative() ? "-" : "") + Arrays.toString(digits()) + " base=" + base + " point=" + point()
                + (isExact() ? " period=" + period() : " approximate");
    }
}
