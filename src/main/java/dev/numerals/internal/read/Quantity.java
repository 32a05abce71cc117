package dev.numerals.internal.read;

import dev.numerals.internal.fault.Result;
import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.value.Exact;
import dev.numerals.internal.value.Finite;
import dev.numerals.internal.value.SmallDecimal;
import java.math.BigInteger;

/** A numeral, a fraction or a mixed number that was read, and what its text showed. */
final class Quantity extends Result {
    static final int NONE = -1;

    /** How a numeral was written. */
    record Shape(int digits, boolean hasPoint, boolean endsInPoint, boolean hasExponent, boolean hasLeadingZero) {
        /** Of a quantity with no numeral in it, such as {@code ½}. */
        static final Shape ABSENT = new Shape(0, false, false, false, false);

        boolean isInteger() {
            return digits > 0 && !hasPoint && !hasExponent;
        }
    }

    final Finite value;

    /** Of the last numeral. */
    final Shape shape;

    /** The index of a lone {@code .} or {@code ,} before three digits, which the other marks may read too. */
    final int doubtfulMark;

    /** The index of such a mark that was taken for a group before an exponent, where people mean a point. */
    final int groupBeforeExponent;

    /** The index of the bar, if the quantity is just one numeral over another. */
    final int bareSlash;

    /** Whether it is one integer over a greater one. */
    final boolean proper;

    private Quantity(
            Finite value, Shape shape, int doubtfulMark, int groupBeforeExponent, int bareSlash, boolean proper) {
        this.value = value;
        this.shape = shape;
        this.doubtfulMark = doubtfulMark;
        this.groupBeforeExponent = groupBeforeExponent;
        this.bareSlash = bareSlash;
        this.proper = proper;
    }

    static Quantity numeral(Finite value, Shape shape, int doubtfulMark, int groupBeforeExponent) {
        return new Quantity(value, shape, doubtfulMark, groupBeforeExponent, NONE, false);
    }

    static Quantity withoutNumeral(Finite value, boolean proper) {
        return new Quantity(value, Shape.ABSENT, NONE, NONE, NONE, proper);
    }

    boolean isWholeNumeral() {
        return shape.isInteger() && value.exact().magnitude().isDigits();
    }

    boolean isBelowTenTo(int power) {
        return value.exact().magnitude().compareTo(Magnitude.power(10, power)) < 0;
    }

    /** This numeral over another. */
    Quantity over(Quantity denominator, int bareSlash) {
        Magnitude quotient =
                value.exact().magnitude().over(denominator.value.exact().magnitude());
        boolean proper = shape.isInteger()
                && denominator.shape.isInteger()
                && quotient.numerator().compareTo(quotient.denominator()) < 0;
        return joined(denominator, quotient, bareSlash, proper);
    }

    /** This and the part that follows it. */
    Quantity plus(Quantity part) {
        return joined(part, value.exact().magnitude().plus(part.value.exact().magnitude()), NONE, false);
    }

    private Quantity joined(Quantity later, Magnitude whole, int slash, boolean isProper) {
        Shape last = later.shape.digits == 0 ? shape : later.shape;
        return new Quantity(
                new Exact(false, whole),
                new Shape(last.digits, last.hasPoint, false, last.hasExponent, last.hasLeadingZero),
                doubtfulMark != NONE ? doubtfulMark : later.doubtfulMark,
                later.groupBeforeExponent != NONE ? later.groupBeforeExponent : groupBeforeExponent,
                slash,
                isProper);
    }

    Quantity timesPowerOfTwo(int bits) {
        if (bits == 0) {
            return this;
        }
        Exact exact = value.exact();
        Magnitude factor = Magnitude.of(BigInteger.ONE.shiftLeft(bits), BigInteger.ONE);
        Magnitude product = factor.times(exact.magnitude());
        return new Quantity(exact.with(product), shape, doubtfulMark, groupBeforeExponent, bareSlash, proper);
    }

    /** Gives an unsigned quantity its sign, and multiplies it by {@code 10^power}. */
    Quantity signed(boolean negative, int power) {
        if (!negative && power == 0) {
            return this;
        }
        Finite result = value instanceof SmallDecimal small
                ? new SmallDecimal(negative, small.unscaled(), small.exponent() + power)
                : new Exact(negative, value.exact().magnitude().timesPower(10, power));
        return new Quantity(result, shape, doubtfulMark, groupBeforeExponent, bareSlash, proper);
    }
}
