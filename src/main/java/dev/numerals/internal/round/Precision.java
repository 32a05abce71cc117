package dev.numerals.internal.round;

import dev.numerals.internal.math.Magnitude;
import java.math.BigInteger;

/**
 * How many digits a result keeps. Only the kinds that name them use {@code count} and {@code step}.
 *
 * @param keepsPlaces whether a float gets all the places asked for, even past its significant digits
 */
public record Precision(Kind kind, int count, Magnitude step, boolean keepsPlaces) {
    public static final Precision DEFAULT = of(Kind.DEFAULT, 0);

    /** Up to here, places are those of a report's column. More ask what a float holds. */
    private static final int MOST_KEPT_PLACES = 15;

    public enum Kind {
        /** As {@link #SHORT}, except that a decimal is read with the digits it was typed with. */
        DEFAULT,
        SHORT,
        FREE,
        SIGNIFICANT,
        PLACES,
        STEP
    }

    public static Precision of(Kind kind, int count) {
        return new Precision(kind, count, Magnitude.of(BigInteger.ONE, BigInteger.ONE), false);
    }

    /** Takes {@code marksInsignificant} from whether the format has a symbol for the digits that a float lacks. */
    public static Precision places(int count, boolean marksInsignificant) {
        return new Precision(
                Kind.PLACES,
                count,
                Magnitude.of(BigInteger.ONE, BigInteger.ONE),
                count <= MOST_KEPT_PLACES && !marksInsignificant);
    }

    public boolean isUnlimited() {
        return kind == Kind.DEFAULT || kind == Kind.SHORT || kind == Kind.FREE;
    }

    /** Whether the last digit is at a set distance from the point. */
    public boolean countsPlaces() {
        return kind == Kind.PLACES || kind == Kind.STEP;
    }

    /** The precision of a value, when this is the precision of that value shown times {@code 10^shift}. */
    Precision beforeShift(int shift) {
        return new Precision(
                kind, kind == Kind.PLACES ? count + shift : count, step.timesPower(10, -shift), keepsPlaces);
    }
}
