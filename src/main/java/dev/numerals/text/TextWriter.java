package dev.numerals.text;

import dev.numerals.Input;
import dev.numerals.Mode;
import dev.numerals.RepeatStyle;
import dev.numerals.digits.Decimals;
import dev.numerals.digits.DigitRule;
import dev.numerals.digits.Digits;
import dev.numerals.digits.Exact;
import dev.numerals.digits.FastRounder;
import dev.numerals.digits.Finite;
import dev.numerals.digits.FloatValue;
import dev.numerals.digits.FractionRule;
import dev.numerals.digits.Limits;
import dev.numerals.digits.NonFinite;
import dev.numerals.digits.Precision;
import dev.numerals.digits.Rounded;
import dev.numerals.digits.Rounder;
import dev.numerals.digits.SmallDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Writes a value under a format: it picks the scale, has the value rounded, and hands the digits to the layout. */
final class TextWriter {
    private static final int PERCENT_SHIFT = 2;

    private final Symbols symbols;
    private final Frame frame;
    private final DigitLayout layout;
    private final @Nullable PlainPrinter plain;
    private final DigitRule rule;
    private final @Nullable FractionRule fractions;
    private final boolean mixed;
    private final boolean negativeZero;

    /** The rule for the value itself at each tier of the scale. Only {@code compact} has more than one. */
    private final DigitRule[] tiers;

    TextWriter(Settings settings, Symbols symbols, DigitRule rule, @Nullable BigInteger maxDenominator) {
        this.symbols = symbols;
        this.rule = rule;
        frame = new Frame(settings, symbols);
        PointRule pointRule = new PointRule(settings, rule.precision());
        layout = new DigitLayout(settings, symbols, pointRule);
        plain = PlainPrinter.suits(settings, symbols) ? new PlainPrinter(symbols, pointRule) : null;
        fractions = settings.writesFractions() ? new FractionRule(rule, maxDenominator) : null;
        mixed = settings.mode() == Mode.MIXED;
        negativeZero = settings.has(Key.NEGATIVE_ZERO);
        tiers = new DigitRule[symbols.scale == Scale.COMPACT ? Scale.COMPACT_LETTERS.size() + 1 : 1];
        for (int tier = 0; tier < tiers.length; tier++) {
            tiers[tier] = rule.beforeShift(shift(tier));
        }
    }

    /** The rule for a value that is not scaled by its size. */
    DigitRule unscaledRule() {
        return tiers[0];
    }

    String write(NonFinite value) {
        boolean nan = value == NonFinite.NAN;
        return frame.special(nan ? symbols.nan : symbols.infinity, !nan, value.negative());
    }

    String write(Finite stored) {
        String fast = writePlain(stored);
        return fast != null ? fast : writeFully(stored);
    }

    /** The fast path, which declines with null. */
    @Nullable
    String writePlain(Finite stored) {
        if (plain == null) {
            return null;
        }
        SmallDecimal rounded = FastRounder.round(rule.interpret(stored), rule);
        return rounded == null ? null : plain.print(rounded, isFilledFloat(stored));
    }

    /** Whether zeros after the value's digits would only hold places. */
    private boolean isFilledFloat(Finite stored) {
        return stored instanceof FloatValue && rule.input() != Input.EXACT;
    }

    String writeFully(Finite stored) {
        Finite value = rule.interpret(stored);
        if (fractions != null) {
            return writeFraction(fractions.toWrite(value, shift(0)), stored);
        }
        int tier = tierOf(value);
        Digits digits = digits(value, tiers[tier]);
        boolean negative = showsMinus(stored, digits.isZero());
        TextBuffer out = new TextBuffer();
        frame.open(out, negative);
        int inner = out.length();
        layout.write(out, digits.withPoint(digits.point() + shift(tier)), isFilledFloat(stored));
        writeScale(out, tier);
        return frame.close(out, negative, inner);
    }

    private Rounded round(Finite stored) {
        Finite value = rule.interpret(stored);
        if (fractions == null) {
            return Rounder.round(value, tiers[tierOf(value)]);
        }
        Exact shown = fractions.toWrite(value, shift(0));
        return new Rounded(new Exact(shown.negative(), shown.magnitude().timesPower(10, -shift(0))), false, 0);
    }

    /** The value that the text would show, in the decimal type. */
    Finite roundToDecimal(Finite stored) {
        if (fractions == null) {
            Finite value = rule.interpret(stored);
            SmallDecimal fast = FastRounder.round(value, tiers[tierOf(value)]);
            if (fast != null) {
                return Decimals.of(fast);
            }
        }
        Rounded rounded = round(stored);
        if (symbols.repeatStyle == RepeatStyle.NONE && fractions == null) {
            Limits.check(rounded.terminates(rule.base()), DigitLayout.REPEATS);
        }
        return Decimals.of(rounded, rule.rounding());
    }

    private Digits digits(Finite value, DigitRule scaled) {
        SmallDecimal fast = FastRounder.round(value, scaled);
        if (fast != null) {
            return fast.isZero() ? zero(fast.exponent(), scaled) : Digits.of(fast);
        }
        Rounded rounded = Rounder.round(value, scaled);
        // Finding that the digits never end is cheaper than finding their block.
        Limits.check(symbols.repeatStyle != RepeatStyle.NONE || rounded.terminates(rule.base()), DigitLayout.REPEATS);
        return rounded.positional() && rounded.value().isZero()
                ? zero(rounded.value().magnitude().exponent(), scaled)
                : rounded.digits(rule.base());
    }

    /** Zero has no first digit to move with the scale, so its places are those of the number shown. */
    private Digits zero(long position, DigitRule scaled) {
        return Digits.zero(scaled.precision().kind() == Precision.Kind.SIGNIFICANT ? position : position + shift(0));
    }

    /** The power of ten by which the number shown exceeds the value. */
    private int shift(int tier) {
        return symbols.scale == Scale.PERCENT ? PERCENT_SHIFT : -3 * tier;
    }

    /** Rounding can carry a value into the next tier, where it is rounded afresh. */
    private int tierOf(Finite value) {
        int tier = 0;
        while (tier + 1 < tiers.length) {
            int reached = Math.min(tiers.length - 1, (digits(value, tiers[tier]).point() - 1) / 3);
            if (reached <= tier) {
                break;
            }
            tier = reached;
        }
        return tier;
    }

    private void writeScale(TextBuffer out, int tier) {
        if (symbols.scale == Scale.PERCENT) {
            out.append(symbols.percent);
        } else if (tier > 0) {
            out.append(Scale.COMPACT_LETTERS.get(tier - 1));
        }
    }

    private boolean showsMinus(Finite stored, boolean zero) {
        if (!zero || negativeZero) {
            return stored.negative();
        }
        return stored.negative()
                && stored.isZero()
                && stored instanceof FloatValue
                && rule.precision().isUnlimited();
    }

    private String writeFraction(Exact fraction, Finite stored) {
        boolean negative = showsMinus(stored, fraction.isZero());
        TextBuffer out = new TextBuffer();
        frame.open(out, negative);
        int inner = out.length();
        BigInteger numerator = fraction.magnitude().numerator();
        BigInteger denominator = fraction.magnitude().denominator();
        if (denominator.equals(BigInteger.ONE)) {
            writeInteger(out, numerator, true);
        } else {
            if (mixed && numerator.compareTo(denominator) > 0) {
                writeInteger(out, numerator.divide(denominator), true);
                out.append(symbols.notation.gapInMixed());
                numerator = numerator.mod(denominator);
            }
            // In a mixed number, a space between groups could be taken for the gap.
            out.append(symbols.fraction.open());
            writeInteger(out, numerator, !mixed);
            out.append(symbols.fraction.middle());
            writeInteger(out, denominator, !mixed);
            out.append(symbols.fraction.close());
        }
        writeScale(out, 0);
        return frame.close(out, negative, inner);
    }

    private void writeInteger(TextBuffer out, BigInteger integer, boolean mayGroup) {
        layout.writeInteger(out, Digits.of(integer, rule.base()), mayGroup);
    }
}
