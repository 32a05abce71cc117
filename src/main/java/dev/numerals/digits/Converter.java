package dev.numerals.digits;

import dev.numerals.Rounding;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Brings a value into a type, rounding once and only where the type cannot hold it or the format asks. */
public final class Converter {
    private static final Fault NOT_FINITE = Fault.range("only a float holds NaN and the infinities");
    private static final Fault OVERFLOW = Fault.range("it is too large for that type");
    private static final Fault FRACTIONAL =
            Fault.range("it has a fraction; to round it, add a mode such as round=half_even");

    private final DigitRule rule;
    private final FractionRule fractions;
    private final boolean roundsIntegers;

    /** Takes {@code roundsIntegers} from whether the format names its rounding mode. */
    public Converter(DigitRule rule, @Nullable BigInteger maxDenominator, boolean roundsIntegers) {
        this.rule = rule.inDecimal();
        this.fractions = new FractionRule(this.rule, maxDenominator);
        this.roundsIntegers = roundsIntegers;
    }

    /** Converts a stored value: as {@code input=} takes it, and if approximate to the simplest that it stands for. */
    public Result convert(Value stored, ValueType type) {
        Value value = stored instanceof Finite finite ? rule.interpret(finite) : stored;
        if (type == ExactType.RATIONAL && value instanceof Finite finite) {
            return rational(fractions.toConvert(finite));
        }
        if (!(value instanceof Approximate approximate)) {
            return fit(value, type);
        }
        Precision.Kind kind = rule.precision().kind();
        if (type == ExactType.DECIMAL && kind != Precision.Kind.DEFAULT && kind != Precision.Kind.SHORT) {
            return Decimals.convert(approximate, rule);
        }
        if (type instanceof FloatKind target) {
            return simplestFloat(approximate, target);
        }
        if (type != ExactType.DECIMAL && approximate instanceof FloatValue) {
            // An integer counts or names something, so it keeps every stored digit.
            return fit(approximate.exact(), type);
        }
        Finite simplest = rule.shortestDecimal(approximate);
        if (type == ExactType.DECIMAL) {
            return Decimals.of(simplest.exact(), rule.rounding());
        }
        Result integer = fit(simplest, type);
        // Near the bound of a bigint, the shortest decimal may lie beyond it.
        return integer instanceof Fault ? fit(approximate.exact(), type) : integer;
    }

    /** Converts an exact value, or one without digits. */
    public Result fit(Value value, ValueType type) {
        if (!(value instanceof Finite finite)) {
            return type instanceof FloatKind ? value : NOT_FINITE;
        }
        if (type instanceof FloatKind kind) {
            Value fast = finite instanceof SmallDecimal small ? kind.roundFast(small, rule.rounding()) : null;
            Value rounded = fast != null ? fast : kind.round(finite.exact(), rule.rounding());
            return rounded instanceof NonFinite ? OVERFLOW : rounded;
        }
        if (type == ExactType.DECIMAL) {
            return Decimals.convert(finite, rule);
        }
        if (type == ExactType.RATIONAL) {
            Exact exact = finite.exact();
            return rational(exact.with(Fractions.lowestTerms(exact.magnitude())));
        }
        return integer(finite, type == ExactType.BIGINT);
    }

    private static Exact rational(Exact lowestTerms) {
        return lowestTerms.with(Fractions.withinLimit(lowestTerms.magnitude(), 10));
    }

    /** A wider type takes the shortest decimal's float. A narrower one has no such choice, and rounds the stored value. */
    private Result simplestFloat(Approximate value, FloatKind target) {
        if (!value.isZero()
                && target.nearest(rule.shortestDecimal(value).exact()) instanceof Finite simplest
                && value.interval(rule.origin()).contains(simplest.exact().magnitude())) {
            return simplest;
        }
        return fit(value.exact(), target);
    }

    private Result integer(Finite value, boolean bounded) {
        if (value instanceof SmallDecimal small) {
            Rounding mode = roundsIntegers ? rule.rounding() : Rounding.DOWN;
            SmallDecimal whole = FastRounder.toPosition(small, 0, mode);
            if (whole != null) {
                boolean fractional =
                        small.exponent() < 0 && small.unscaled() % Longs.powerOfTen(-small.exponent()) != 0;
                return fractional && !roundsIntegers ? FRACTIONAL : whole;
            }
        }
        Exact exact = value.exact();
        double bits = exact.isZero() ? 0 : exact.magnitude().log2();
        if (bounded && bits > Long.SIZE + Magnitude.LOG_SLACK) {
            return OVERFLOW;
        }
        if (bits > Limits.WORKING_BITS) {
            return Limits.RESULT_TOO_LONG;
        }
        Cut cut = exact.magnitude().cut(10, 0);
        if (cut.tail() != Tail.ZERO && !roundsIntegers) {
            return FRACTIONAL;
        }
        Exact whole = exact.with(Magnitude.ofDigits(cut.rounded(rule.rounding(), exact.negative(), 10), 10, 0));
        return bounded && whole.signedNumerator().bitLength() >= Long.SIZE ? OVERFLOW : Decimals.unscaledAbove(whole);
    }
}
