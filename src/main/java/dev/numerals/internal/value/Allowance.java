package dev.numerals.internal.value;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.math.RoundMode;
import dev.numerals.internal.math.Truncation;
import java.math.BigInteger;

/**
 * A tolerance: how far apart two values may be, inclusive, given the larger of their magnitudes.
 *
 * @param amount a distance, a share or a count of units, as the kind says
 */
public record Allowance(Kind kind, Magnitude amount) {
    private static final Magnitude ONE = Magnitude.power(10, 0);
    private static final Magnitude HALF = Magnitude.of(BigInteger.ONE, BigInteger.TWO);

    public enum Kind {
        ABSOLUTE,
        /** Times the magnitude. */
        RELATIVE,
        /** Times the least power of ten above the magnitude. */
        DECADE,
        /** Times the least power of two above the magnitude. */
        BINADE,
        ULPS,
        EPSILON
    }

    /** Half a unit of the given digit in base 10 or 2, counted from where the kind measures. */
    public static Allowance halfUnit(Kind kind, long digit) {
        return new Allowance(
                kind, Magnitude.power(kind == Kind.BINADE ? 2 : 10, -digit).times(HALF));
    }

    /** 0 within the tolerance, else the order. NaN equals itself and is above all else, as in SQL. */
    public int compare(Value a, Value b) {
        if (!(a instanceof Finite first) || !(b instanceof Finite second)) {
            return Integer.signum(rank(a) - rank(b));
        }
        Magnitude left = first.exact().magnitude();
        Magnitude right = second.exact().magnitude();
        int bySize = left.compareTo(right);
        boolean sameSide = a.negative() == b.negative();
        if (bySize == 0 && (sameSide || left.isZero())) {
            return 0;
        }
        Magnitude distance = sameSide ? left.distanceTo(right) : left.plus(right);
        if (distance.compareTo(at(bySize > 0 ? left : right, coarser(a, b))) <= 0) {
            return 0;
        }
        int order = sameSide ? Integer.signum(bySize) : 1;
        return a.negative() ? -order : order;
    }

    private static int rank(Value value) {
        return value instanceof Finite ? 0 : value == NonFinite.NAN ? 2 : value.negative() ? -1 : 1;
    }

    /** The fraction with the least denominator that compares as 0 with the value; among integers, the nearest. */
    public Exact rationalize(Value value) {
        if (!(value instanceof Finite finite)) {
            throw Cause.NO_FRACTION_NEAR.exception();
        }
        Exact exact = finite.exact();
        Magnitude target = Fractions.lowestTerms(exact.magnitude());
        if (target.isDigits()) {
            return exact.with(Fractions.withinLimit(target, 10));
        }
        FloatKind floats = coarser(value, value);
        Truncation cut = target.cut(10, 0);
        BigInteger nearest = cut.rounded(RoundMode.HALF_EVEN, false, 10);
        BigInteger other = cut.units().shiftLeft(1).add(BigInteger.ONE).subtract(nearest);
        for (BigInteger integer : new BigInteger[] {nearest, other}) {
            Magnitude candidate = Magnitude.of(integer, BigInteger.ONE);
            Magnitude larger = candidate.compareTo(target) > 0 ? candidate : target;
            if (candidate.distanceTo(target).compareTo(at(larger, floats)) <= 0) {
                return exact.with(Fractions.withinLimit(candidate, 10));
            }
        }
        return exact.with(Fractions.withinLimit(simplestNear(target, floats), 10));
    }

    /** With no integer in reach, the allowance is below the target, and a relative one is below 1. */
    private Magnitude simplestNear(Magnitude target, FloatKind floats) {
        Magnitude reach = at(target, floats);
        Magnitude low = target.distanceTo(reach);
        if (kind == Kind.RELATIVE || kind == Kind.EPSILON) {
            return Fractions.simplest(low, true, target.over(ONE.distanceTo(at(ONE, floats))), true);
        }
        Magnitude simplest = Fractions.simplest(low, true, target.plus(reach), true);
        if (kind == Kind.ABSOLUTE) {
            return simplest;
        }
        // At each power above, the allowance is wider, and may reach back across a gap.
        int base = kind == Kind.DECADE ? 10 : 2;
        for (long order = target.order(base); ; order++) {
            Magnitude power = Magnitude.power(base, order);
            Magnitude high = target.plus(at(power, floats));
            if (power.compareTo(high) > 0) {
                return simplest;
            }
            Magnitude beyond = Fractions.simplest(power, true, high, true);
            simplest = beyond.denominator().compareTo(simplest.denominator()) < 0 ? beyond : simplest;
        }
    }

    private Magnitude at(Magnitude larger, FloatKind floats) {
        return switch (kind) {
            case ABSOLUTE -> amount;
            case RELATIVE -> larger.times(amount);
            case DECADE -> amount.timesPower(10, larger.order(10));
            case BINADE -> amount.timesPower(2, larger.order(2));
            case ULPS -> amount.timesPower(2, Math.max(floats.minExponent(), larger.order(2) - floats.precision()));
            case EPSILON -> larger.times(amount.timesPower(2, 1L - floats.precision()));
        };
    }

    /** The float type that ulps and epsilon refer to: the narrower one, or double if neither value is a float. */
    private static FloatKind coarser(Value a, Value b) {
        if (a instanceof FloatValue first) {
            return b instanceof FloatValue second
                            && second.kind().precision() < first.kind().precision()
                    ? second.kind()
                    : first.kind();
        }
        return b instanceof FloatValue second ? second.kind() : FloatKind.DOUBLE;
    }
}
