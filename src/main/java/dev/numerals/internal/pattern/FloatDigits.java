package dev.numerals.internal.pattern;

import dev.numerals.internal.round.DigitRule;
import dev.numerals.internal.value.Finite;

/** How many digits .NET Framework takes from a float before it applies a format. */
final class FloatDigits {
    private static final DigitRule REAL = HalfUp.significant(7);
    private static final DigitRule ALL_OF_REAL = HalfUp.significant(9);
    private static final DigitRule ALL_OF_DOUBLE = HalfUp.significant(17);

    private FloatDigits() {}

    static DigitRule usual(Finite value) {
        return HalfUp.isReal(value) ? REAL : HalfUp.DOUBLE_DIGITS;
    }

    /** Enough to tell any two floats apart. */
    static DigitRule all(Finite value) {
        return HalfUp.isReal(value) ? ALL_OF_REAL : ALL_OF_DOUBLE;
    }

    /** For {@code E} and {@code G}, the two formats that can ask for more than usual. */
    static DigitRule forSignificant(int count, Finite value) {
        DigitRule usual = usual(value);
        return count > usual.precision().count() ? all(value) : usual;
    }
}
