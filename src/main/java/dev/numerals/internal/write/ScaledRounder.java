package dev.numerals.internal.write;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Limits;
import dev.numerals.internal.format.FormatSpec;
import dev.numerals.internal.format.FormatWord;
import dev.numerals.internal.format.RepeatChoice;
import dev.numerals.internal.format.Scale;
import dev.numerals.internal.format.ScaleTable;
import dev.numerals.internal.format.Symbols;
import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.Register;
import dev.numerals.internal.math.RoundMode;
import dev.numerals.internal.round.Decimals;
import dev.numerals.internal.round.DigitRule;
import dev.numerals.internal.round.Digits;
import dev.numerals.internal.round.FastRounder;
import dev.numerals.internal.round.Precision;
import dev.numerals.internal.round.Rounded;
import dev.numerals.internal.round.Rounder;
import dev.numerals.internal.value.Exact;
import dev.numerals.internal.value.Finite;
import dev.numerals.internal.value.FloatValue;
import dev.numerals.internal.value.SmallDecimal;
import org.jspecify.annotations.Nullable;

/** Picks the scale at which a value is shown, and has it rounded there. */
final class ScaledRounder {
    private static final Magnitude KIBI = Magnitude.power(2, 10);

    private final ScaleTable scales;
    private final boolean refusesRepeats;
    private final boolean negativeZero;

    /** The rule for the value itself at each row of the table; in a binary one, for the number shown. */
    private final DigitRule[] rules;

    private final int unitRow;
    private final boolean tiered;

    ScaledRounder(FormatSpec spec, Symbols symbols, DigitRule shown) {
        scales = symbols.scales;
        unitRow = scales.unitRow();
        tiered = scales.isTiered();
        refusesRepeats = symbols.repeatStyle == RepeatChoice.NONE;
        negativeZero = spec.has(FormatWord.NEGATIVE_ZERO);
        rules = new DigitRule[scales.size()];
        for (int row = 0; row < rules.length; row++) {
            rules[row] = shown.beforeShift(-scales.row(row).power());
        }
    }

    /** The rule for a value that is not scaled by its size. */
    DigitRule unscaledRule() {
        return rules[unitRow];
    }

    Shown round(Finite value) {
        return tiered ? roundInTiers(value) : at(unitRow, value);
    }

    /** For a value that the fast path has tried at the unit's row: with its result, or with null if it declined. */
    Shown atUnit(Finite value, @Nullable Register rounded) {
        return rounded != null
                ? new Shown(unitRow, rounded, null)
                : new Shown(unitRow, new Register(), roundExactly(value, unscaledRule()));
    }

    private Shown at(int row, Finite value) {
        Finite scaled = overPowerOfTwo(value, scales.row(row).bits());
        Register small = new Register();
        return new Shown(
                row, small, FastRounder.round(scaled, rules[row], small) ? null : roundExactly(scaled, rules[row]));
    }

    /** Rounding can carry a value to a higher row, where it is rounded afresh. */
    private Shown roundInTiers(Finite value) {
        Shown shown = at(firstRow(value), value);
        while (shown.row + 1 < rules.length) {
            int reached = scales.isBinary()
                    ? shown.row + (shown.rounded().magnitude().compareTo(KIBI) < 0 ? 0 : 1)
                    : scales.rowFor(shown.unscaledDigits().point());
            if (reached <= shown.row) {
                break;
            }
            shown = at(reached, value);
        }
        return shown;
    }

    /** In a table that begins at the unit's row, a decimal value climbs from there. */
    private int firstRow(Finite value) {
        if (value.isZero() || (unitRow == 0 && !scales.isBinary())) {
            return unitRow;
        }
        Magnitude size = value.exact().magnitude();
        if (!scales.isBinary()) {
            return scales.rowFor(size.order(10));
        }
        int row = rules.length - 1;
        while (row > 0 && size.compareTo(Magnitude.power(2, scales.row(row).bits())) < 0) {
            row--;
        }
        return row;
    }

    /** Takes {@code floatZero} as true for a float that stores zero, and not one that was rounded to it. */
    boolean showsMinus(boolean negative, boolean showsZero, boolean floatZero) {
        return negative
                && (!showsZero
                        || negativeZero
                        || (floatZero && unscaledRule().precision().isUnlimited()));
    }

    /** Zero has no first digit to move with the scale, so only a count of places moves its last one. */
    long zeroPosition(long rounded, int power) {
        Precision precision = unscaledRule().precision();
        return precision.countsPlaces() || precision.kind() == Precision.Kind.FREE ? rounded - power : rounded;
    }

    /** A value after its one rounding, at one row. */
    final class Shown {
        private final int row;

        /** Holds the result unless {@link #exact} does. */
        private final Register small;

        private final @Nullable Rounded exact;
        private @Nullable Digits digits;

        private Shown(int row, Register small, @Nullable Rounded exact) {
            this.row = row;
            this.small = small;
            this.exact = exact;
        }

        Scale scale() {
            return scales.row(row);
        }

        boolean isAtUnit() {
            return row == unitRow;
        }

        /** The digits of the number shown. */
        Digits digits() {
            Digits unscaled = unscaledDigits();
            return unscaled.withPoint(unscaled.point() - scale().power());
        }

        /** The value that they stand for, in the decimal type. */
        Finite decimal() {
            RoundMode mode = rules[row].rounding();
            if (scale().bits() > 0) {
                Exact shown = rounded();
                return Decimals.of(shown.with(shown.magnitude().times(Magnitude.power(2, scale().bits()))), mode);
            }
            return exact == null ? Decimals.of(small) : Decimals.of(exact, mode);
        }

        private Exact rounded() {
            return exact == null ? SmallDecimal.of(small).exact() : exact.value();
        }

        private Digits unscaledDigits() {
            if (digits == null) {
                digits = exact == null ? smallDigits() : exactDigits(exact);
            }
            return digits;
        }

        private Digits smallDigits() {
            return small.digits == 0 ? Digits.zero(zeroPosition(small.exponent, scale().power())) : Digits.of(small);
        }

        private Digits exactDigits(Rounded rounded) {
            return rounded.positional() && rounded.value().isZero()
                    ? Digits.zero(zeroPosition(rounded.value().magnitude().exponent(), scale().power()))
                    : rounded.digits(rules[row].base());
        }
    }

    /** A float stays one, with the same bits, so its shortest digits still read back. */
    private static Finite overPowerOfTwo(Finite value, int bits) {
        if (bits == 0) {
            return value;
        }
        Exact stored = value.exact();
        Exact scaled = stored.with(stored.magnitude().over(Magnitude.power(2, bits)));
        return value instanceof FloatValue binary ? (Finite) binary.kind().nearest(scaled) : scaled;
    }

    private Rounded roundExactly(Finite value, DigitRule rule) {
        Rounded rounded = Rounder.round(value, rule);
        // Finding that the digits never end is cheaper than finding their block.
        Limits.check(!refusesRepeats || rounded.terminates(rule.base()), Cause.REPEATS);
        return rounded;
    }
}
