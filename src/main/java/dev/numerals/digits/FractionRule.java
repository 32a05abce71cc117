package dev.numerals.digits;

import dev.numerals.Rounding;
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

    private Exact choose(Finite value, Rounding reading, int shift) {
        Exact stored = value.exact();
        if (maxDenominator != null) {
            Exact shifted = stored.with(stored.magnitude().timesPower(10, shift));
            return stored.with(Fractions.bounded(shifted, maxDenominator, digits.rounding()));
        }
        Magnitude simplest = Fractions.simplest(value, reading, digits.base());
        Magnitude shown = shift == 0 ? simplest : Fractions.lowestTerms(simplest.timesPower(10, shift));
        return stored.with(shown);
    }
}
