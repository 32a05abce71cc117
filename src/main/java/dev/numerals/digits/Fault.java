package dev.numerals.digits;

import dev.numerals.NumeralException;
import dev.numerals.NumeralException.Kind;

/**
 * Why something was refused. The cause is a constant, so a fault that nobody asks about builds no text.
 *
 * @param index where in the text, in chars from 0, or {@link #NOWHERE}
 */
public record Fault(Kind kind, String cause, int index) implements Result {
    public static final int NOWHERE = -1;

    public static Fault syntax(String cause, int index) {
        return new Fault(Kind.SYNTAX, cause, index);
    }

    public static Fault range(String cause) {
        return new Fault(Kind.RANGE, cause, NOWHERE);
    }

    public static Fault limit(String cause) {
        return new Fault(Kind.LIMIT, cause, NOWHERE);
    }

    /** The error for the user, given what could not be done. */
    public NumeralException toException(String attempt) {
        return new NumeralException(kind, attempt + ": " + cause);
    }
}
