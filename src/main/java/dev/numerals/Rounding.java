package dev.numerals;

import java.math.RoundingMode;
import java.util.Optional;

/** How a value that lies between two results chooses one. The word is {@code round=} and the name in small letters. */
public enum Rounding {
    /** To the nearest, and on a tie to the even one: 2.5 gives 2. The default. */
    HALF_EVEN,
    /** To the nearest, and on a tie away from zero: 2.5 gives 3. */
    HALF_UP,
    /** To the nearest, and on a tie towards zero: 3.5 gives 3. */
    HALF_DOWN,
    /** Away from zero: 2.1 gives 3. */
    UP,
    /** Towards zero: 2.9 gives 2. */
    DOWN,
    /** Towards positive infinity: -2.9 gives -2. */
    CEILING,
    /** Towards negative infinity: -2.1 gives -3. */
    FLOOR,
    /**
     * Towards zero, unless that leaves a last digit of 0 or 5: 2.9 gives 2, and 5.1 gives 6. The result can be rounded
     * again to fewer digits without harm. In other bases, half an even base above 2 takes the place of 5.
     */
    UP05,
    /** No rounding: an inexact result is a range error. */
    NONE;

    /**
     * Gives the mode that rounds as one of the JDK's does.
     *
     * @param mode any mode; {@code UNNECESSARY} is {@link #NONE}
     * @return the same mode
     */
    public static Rounding of(RoundingMode mode) {
        return mode == RoundingMode.UNNECESSARY ? NONE : valueOf(mode.name());
    }

    /** {@return the JDK's mode that rounds as this one does; empty for {@link #UP05}, which the JDK lacks} */
    public Optional<RoundingMode> toRoundingMode() {
        return switch (this) {
            case UP05 -> Optional.empty();
            case NONE -> Optional.of(RoundingMode.UNNECESSARY);
            default -> Optional.of(RoundingMode.valueOf(name()));
        };
    }
}
