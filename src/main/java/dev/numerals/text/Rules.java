package dev.numerals.text;

import dev.numerals.Input;
import dev.numerals.Rounding;
import dev.numerals.digits.DigitRule;
import dev.numerals.digits.Finite;
import dev.numerals.digits.Limits;
import dev.numerals.digits.Magnitude;
import dev.numerals.digits.Precision;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Turns the words about precision and rounding into the rules that the arithmetic follows. */
final class Rules {
    private Rules() {}

    static DigitRule digitRule(Settings settings, int base) {
        Rounding rounding = settings.choice(Key.ROUND, Rounding.values(), Rounding.HALF_EVEN);
        Rounding inputRounding =
                settings.has(Key.INPUT_ROUND) ? settings.choice(Key.INPUT_ROUND, Rounding.values(), rounding) : null;
        Input input = settings.choice(Key.INPUT, Input.values(), Input.STORED);
        return new DigitRule(base, precision(settings), rounding, inputRounding, input);
    }

    static @Nullable BigInteger maxDenominator(Settings settings) {
        String given = settings.text(Key.MAX_DENOMINATOR);
        if (given == null) {
            return null;
        }
        BigInteger bound = Characters.parseInteger(given);
        if (bound == null || bound.signum() <= 0) {
            throw BadFormat.because("max_denominator needs a whole number above zero");
        }
        return bound;
    }

    /** A number that is not negative, inside a format or a tolerance; null for anything else. */
    static @Nullable Magnitude amount(String text) {
        if (!(Codec.DEFAULT.parse(text) instanceof Finite value) || (value.negative() && !value.isZero())) {
            return null;
        }
        Magnitude amount = value.exact().magnitude();
        Limits.check(Math.abs(amount.exponent()) <= Limits.BLOCK_DIGITS, Limits.AMOUNT_TOO_LONG);
        return amount;
    }

    private static Precision precision(Settings settings) {
        if (settings.has(Key.PRECISION)) {
            return Precision.of(Precision.Kind.SIGNIFICANT, settings.integer(Key.PRECISION, 0));
        }
        if (settings.has(Key.PLACES)) {
            return Precision.places(settings.integer(Key.PLACES, 0), settings.has(Key.INSIGNIFICANT));
        }
        String given = settings.text(Key.STEP);
        if (given != null) {
            // A comma would be read as a group mark, where the user may mean a point.
            Magnitude step = given.contains(",") ? null : amount(given);
            if (step == null || step.isZero()) {
                throw BadFormat.because("step needs a number above zero, as in step=0.05 or step=1/16");
            }
            return new Precision(Precision.Kind.STEP, 0, step, false);
        }
        if (settings.has(Key.FREE)) {
            return Precision.of(Precision.Kind.FREE, 0);
        }
        return settings.has(Key.SHORT) ? Precision.of(Precision.Kind.SHORT, 0) : Precision.DEFAULT;
    }
}
