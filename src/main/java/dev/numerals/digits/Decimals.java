package dev.numerals.digits;

import dev.numerals.Input;
import dev.numerals.Rounding;
import java.math.BigInteger;
import java.math.MathContext;

/** Brings values into the decimal type: positional digits whose last one is at or after the point. */
public final class Decimals {
    /** For a value whose decimal digits do not end: as many as IEEE decimal128 has. */
    private static final int ENDLESS_DIGITS = 34;

    private Decimals() {}

    /** Rounds a value that {@link DigitRule#interpret} has seen, under a rule in base 10. */
    static Finite convert(Finite value, DigitRule rule) {
        if (rule.precision().kind() == Precision.Kind.DEFAULT) {
            if (value instanceof SmallDecimal typed) {
                return of(typed);
            }
            if (value instanceof Exact typed && typed.magnitude().isDigitsIn(10)) {
                return unscaledAbove(typed);
            }
        }
        SmallDecimal fast = FastRounder.round(value, rule);
        return fast != null ? of(fast) : of(Rounder.round(value, rule), rule.rounding());
    }

    public static Finite of(SmallDecimal value) {
        SmallDecimal plain = value.exponent() <= 0 ? value : FastRounder.toPosition(value, 0, Rounding.NONE);
        return plain != null ? plain : unscaledAbove(value.exact());
    }

    public static Finite of(Rounded rounded, Rounding mode) {
        Exact value = rounded.value();
        if (rounded.positional() && value.magnitude().isDigitsIn(10)) {
            return unscaledAbove(value);
        }
        return of(value, mode);
    }

    /** Without trailing zeros, or rounded if the digits do not end. */
    public static Finite of(Exact value, Rounding mode) {
        Magnitude terminating = Expansion.of(value.magnitude(), 10).terminating();
        return unscaledAbove(terminating != null ? value.with(terminating) : toDigitCount(value, ENDLESS_DIGITS, mode));
    }

    /** As {@code new BigDecimal(text, context)}: never padded, and with any exponent that a BigDecimal holds. */
    public static Exact under(Exact value, MathContext context) {
        Rounding mode = switch (context.getRoundingMode()) {
            case UNNECESSARY -> Rounding.NONE;
            default -> Rounding.valueOf(context.getRoundingMode().name());
        };
        Magnitude magnitude = value.magnitude();
        Magnitude digits = magnitude.isDigitsIn(10)
                ? magnitude
                : Expansion.of(magnitude, 10).terminating();
        int most = context.getPrecision();
        Exact result;
        if (digits != null && (most == 0 || digits.isZero() || digits.order(10) - digits.exponent() <= most)) {
            result = value.with(digits);
        } else {
            Limits.check(most > 0, Fault.range("its decimal digits do not end; give the context a precision"));
            result = toDigitCount(value, most, mode);
        }
        Limits.check(Math.abs(result.magnitude().exponent()) <= Limits.EXPONENT, Limits.EXPONENT_TOO_LARGE);
        return result;
    }

    private static Exact toDigitCount(Exact value, int count, Rounding mode) {
        return Rounder.toDigitCount(value, count, new DigitRule(10, Precision.DEFAULT, mode, null, Input.STORED));
    }

    /** Writes out the zeros before the point, once it is known that the canonical text is within the limit. */
    static Exact unscaledAbove(Exact value) {
        Magnitude digits = value.magnitude();
        long places = Math.max(0, -digits.exponent());
        long whole = digits.isZero() ? 1 : Math.max(1, digits.order(10));
        int sign = value.negative() && !digits.isZero() ? 1 : 0;
        Limits.check(sign + whole + (places > 0 ? 1 + places : 0) <= Limits.TEXT_LENGTH, Limits.RESULT_TOO_LONG);
        BigInteger unscaled =
                places > 0 ? digits.numerator() : digits.expanded().numerator();
        return value.with(Magnitude.ofDigits(unscaled, 10, -places));
    }
}
