package dev.numerals.internal.round;

import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.RoundMode;
import dev.numerals.internal.value.Approximate;
import dev.numerals.internal.value.Exact;
import dev.numerals.internal.value.Finite;
import dev.numerals.internal.value.Fractions;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Chooses the fraction that shows a value. */
public record FractionRule(DigitRule digits, @Nullable BigInteger maxDenominator) {
    /** The fraction to write for a value that is shown times {@code 10^shift}. It reads back as the value. */
    public Exact toWrite(Finite value, int shift) {
        Finite rounded = digits.precision().isUnlimited()
                ? value
                : Rounder.round(value, digits.beforeShift(shift)).value();
        return choose(rounded, digits.readBack(), shift);
    }

    Exact toConvert(Finite value) {
        return choose(value, digits.origin(), 0);
    }

    private Exact choose(Finite value, RoundMode reading, int shift) {
        Exact stored = value.exact();
        if (maxDenominator != null) {
            Exact shifted = stored.with(stored.magnitude().timesPower(10, shift));
            return stored.with(Fractions.bounded(shifted, maxDenominator, digits.rounding()));
        }
        Magnitude simplest = simplest(value, reading);
        Magnitude shown = shift == 0 ? simplest : Fractions.lowestTerms(simplest.timesPower(10, shift));
        return stored.with(shown);
    }

    /** The simplest fraction that a value stands for. Of several integers, it is the one with the fewest digits. */
    private Magnitude simplest(Finite value, RoundMode reading) {
        if (!(value instanceof Approximate approximate) || value.isZero()) {
            return Fractions.lowestTerms(value.exact().magnitude());
        }
        Magnitude simplest = Fractions.simplest(approximate.interval(reading));
        return simplest.isDigits()
                ? Fractions.lowestTerms(
                        Rounder.shortest(approximate, reading, digits.base()).magnitude())
                : simplest;
    }
}
