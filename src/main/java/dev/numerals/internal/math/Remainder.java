package dev.numerals.internal.math;

import dev.numerals.internal.fault.Cause;

/** What a truncation leaves over, against one unit of the last digit kept. */
public enum Remainder {
    ZERO(0),
    BELOW_HALF(1),
    HALF(2),
    ABOVE_HALF(3);

    private static final Remainder[] BY_BITS = values();

    /** The half bit, and below it a bit for anything else. */
    private final int bits;

    Remainder(int bits) {
        this.bits = bits;
    }

    public int bits() {
        return bits;
    }

    public static Remainder ofBits(long halfAndSticky) {
        return BY_BITS[(int) halfAndSticky & 3];
    }

    /** Without a branch, since the side of one half is as good as random. For {@code 0 ≤ rest < unit < 2^62}. */
    public static Remainder of(long rest, long unit) {
        return ofBits((-rest >>> 63) + ((unit - 1 - 2 * rest) >>> 63) + ((unit - 2 * rest) >>> 63));
    }

    /** For a remainder above zero, from the sign of its difference to one half. */
    public static Remainder againstHalf(int comparison) {
        return comparison < 0 ? BELOW_HALF : comparison == 0 ? HALF : ABOVE_HALF;
    }

    /**
     * Whether the magnitude goes up by one unit.
     *
     * @param kept the digits kept, or any number congruent to them modulo twice the base
     */
    public boolean roundsAway(RoundMode mode, boolean negative, long kept, int base) {
        if (isRefusedBy(mode)) {
            throw Cause.INEXACT.exception();
        }
        return roundsAwayUnlessRefused(mode, negative, kept, base);
    }

    public boolean isRefusedBy(RoundMode mode) {
        return mode == RoundMode.NONE && this != ZERO;
    }

    /** For the fast paths, which decline rather than throw. */
    public boolean roundsAwayUnlessRefused(RoundMode mode, boolean negative, long kept, int base) {
        if (mode == RoundMode.HALF_EVEN) {
            return bits + (kept & 1) > 2;
        }
        if (this == ZERO) {
            return false;
        }
        return switch (mode) {
            case HALF_EVEN, HALF_DOWN -> this == ABOVE_HALF;
            case HALF_UP -> this != BELOW_HALF;
            case UP -> true;
            case DOWN, NONE -> false;
            case CEILING -> !negative;
            case FLOOR -> negative;
            case UP05 -> kept % base == 0 || (base > 2 && 2 * (kept % base) == base);
        };
    }
}
