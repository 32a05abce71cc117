package dev.numerals.text;

import dev.numerals.digits.Exact;
import dev.numerals.digits.Fault;
import dev.numerals.digits.Finite;
import dev.numerals.digits.Limits;
import dev.numerals.digits.Magnitude;
import dev.numerals.digits.Result;
import dev.numerals.digits.SmallDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads an unsigned quantity: a numeral, a fraction of two, or a mixed number. */
final class QuantityReader {
    private static final String VULGAR = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    private static final int[] VULGAR_NUMERATORS = {1, 1, 3, 1, 1, 1, 1, 2, 1, 2, 3, 4, 1, 5, 1, 3, 5, 7};
    private static final int[] VULGAR_DENOMINATORS = {4, 2, 4, 7, 9, 10, 3, 3, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8};

    /** The index of the bar, if the quantity was just one numeral over another; or -1. */
    int bareSlash = -1;

    private final NumeralReader numerals;
    private final Cursor in;
    private final BodySyntax body;
    private final boolean loose;

    /** Whether the last fraction was of two integers, the first one smaller. */
    private boolean proper;

    private int numeratorDigits;

    QuantityReader(NumeralReader numerals, Syntax syntax) {
        this.numerals = numerals;
        this.in = numerals.in;
        this.body = syntax.body();
        this.loose = numerals.marks.loose();
    }

    /** Gives an unsigned value its sign, and multiplies it by {@code 10^shift}. */
    static Finite signed(Finite unsigned, boolean negative, int shift) {
        if (unsigned instanceof SmallDecimal small) {
            return !negative && shift == 0
                    ? small
                    : new SmallDecimal(negative, small.unscaled(), small.exponent() + shift);
        }
        return new Exact(negative, unsigned.exact().magnitude().timesPower(10, shift));
    }

    /** Whether the exponent is the one that was typed, and so fit for arithmetic. */
    static boolean keptExponent(Finite value) {
        return Math.abs(value.exact().magnitude().exponent()) < ExponentReader.SATURATED / 2;
    }

    Result read() {
        Result fraction = numerals.seesDigit() ? null : fractionWithoutDigitFirst();
        if (fraction != null) {
            return fraction;
        }
        int start = in.index;
        Result first = numerals.read();
        if (in.atEnd() || !(first instanceof Finite value)) {
            return first;
        }
        int bar = in.index;
        fraction = loose && LenientReader.seesNoCents(in) ? null : overPlainBar(value, start);
        if (fraction != null) {
            bareSlash = bar;
            return fraction;
        }
        return numerals.wasInteger && (loose || body.mixed) ? withMixedPart(value) : value;
    }

    private Result withMixedPart(Finite whole) {
        int gap = in.index;
        boolean spaced = Characters.isSpace(in.peek());
        in.index += spaced ? 1 : 0;
        int start = in.index;
        Result part = fractionWithoutDigitFirst();
        boolean plain = part == null && spaced && numerals.seesDigit();
        if (plain && numerals.read() instanceof Finite numerator) {
            part = overPlainBar(numerator, start);
        }
        if (part == null) {
            in.index = gap;
            return whole;
        }
        if (!(part instanceof Finite fraction)) {
            return part;
        }
        if (plain && !body.mixed && numeratorDigits == 3) {
            return Fault.syntax(Faults.AMBIGUOUS_GAP, gap);
        }
        return proper
                ? new Exact(
                        false, whole.exact().magnitude().plus(fraction.exact().magnitude()))
                : Fault.syntax(Faults.IMPROPER, start);
    }

    /** A typeset or vulgar fraction; null if none begins here. */
    private @Nullable Result fractionWithoutDigitFirst() {
        int vulgar = loose && in.peek() >= VULGAR.charAt(0) ? VULGAR.indexOf(in.peek()) : -1;
        if (vulgar >= 0) {
            in.index++;
            proper = true;
            return Exact.of(
                    BigInteger.valueOf(VULGAR_NUMERATORS[vulgar]), BigInteger.valueOf(VULGAR_DENOMINATORS[vulgar]));
        }
        for (Markup form : body.fractions) {
            if (in.take(form.open())) {
                int start = in.index;
                Result first = numerals.read();
                if (!(first instanceof Finite numerator)) {
                    return first;
                }
                Result quotient = in.take(form.middle()) ? over(numerator, start) : Faults.unexpected(in);
                return quotient instanceof Fault || in.take(form.close()) ? quotient : Faults.unexpected(in);
            }
        }
        return null;
    }

    private @Nullable Result overPlainBar(Finite numerator, int start) {
        for (Markup form : body.fractions) {
            if (form.open().isEmpty() && in.take(form.middle())) {
                return over(numerator, start);
            }
        }
        return null;
    }

    /** Reads the denominator for the numeral just read. */
    private Result over(Finite numerator, int numeratorStart) {
        boolean integers = numerals.wasInteger;
        numeratorDigits = numerals.digitCount();
        if (body.distrustsSlashes && numerals.hadLeadingZero) {
            return Fault.syntax(Faults.LIKE_A_DATE, numeratorStart);
        }
        boolean pointed = numerals.hadPoint;
        int start = in.index;
        Result second = numerals.read();
        if (!(second instanceof Finite denominator)) {
            return second;
        }
        if (Math.max(numeratorDigits, numerals.digitCount()) > Limits.BLOCK_DIGITS) {
            return Limits.FRACTION_TOO_LONG;
        }
        if (!keptExponent(numerator) || !keptExponent(denominator)) {
            return Limits.EXPONENT_TOO_LARGE;
        }
        if (denominator.isZero()) {
            return Fault.syntax(Faults.ZERO_DENOMINATOR, start);
        }
        if (body.distrustsSlashes && numerals.hadLeadingZero) {
            return Fault.syntax(Faults.LIKE_A_DATE, start);
        }
        if (body.distrustsSlashes && (pointed || numerals.hadPoint)) {
            return Fault.syntax(Faults.LIKE_TWO_AMOUNTS, start - 1);
        }
        Magnitude quotient =
                numerator.exact().magnitude().over(denominator.exact().magnitude());
        proper = integers && numerals.wasInteger && quotient.numerator().compareTo(quotient.denominator()) < 0;
        numerals.endedInPoint = false;
        return new Exact(false, quotient);
    }
}
