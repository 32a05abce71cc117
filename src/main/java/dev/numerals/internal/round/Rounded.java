package dev.numerals.internal.round;

import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.value.Exact;

/**
 * A value after its one rounding.
 *
 * @param positional whether the magnitude's own digits are the ones to show, trailing zeros included; if not, it is
 *     written whole
 * @param insignificant how many more digits were asked for than the value has
 */
public record Rounded(Exact value, boolean positional, long insignificant) {
    static Rounded whole(Exact value) {
        return new Rounded(value, false, 0);
    }

    static Rounded positional(Exact value) {
        return new Rounded(value, true, 0);
    }

    public boolean terminates(int base) {
        return positional || Expansion.of(value.magnitude(), base).remainder().signum() == 0;
    }

    public Digits digits(int base) {
        Magnitude magnitude = value.magnitude();
        return positional
                ? Digits.ofPositional(magnitude, base, insignificant)
                : Expansion.of(magnitude, base).digits();
    }
}
