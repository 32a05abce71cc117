package dev.numerals.digits;

import dev.numerals.NumeralException;
import dev.numerals.NumeralException.Kind;

/** Why something was refused. The cause is a constant, so a fault that nobody asks about builds no text. */
public final class Fault extends Result {
    public static final int NOWHERE = -1;

    private final Kind kind;
    private final String cause;
    private final int index;

    public Fault(Kind kind, String cause, int index) {
        this.kind = kind;
        this.cause = cause;
        this.index = index;
    }

    public static Fault syntax(String cause, int index) {
        return new Fault(Kind.SYNTAX, cause, index);
    }

    public static Fault range(String cause) {
        return new Fault(Kind.RANGE, cause, NOWHERE);
    }

    public static Fault limit(String cause) {
        return new Fault(Kind.LIMIT, cause, NOWHERE);
    }

    public Kind kind() {
        return kind;
    }

    public String cause() {
        return cause;
    }

    /** Where in the text, in chars from 0, or {@link #NOWHERE}. */
    public int index() {
        return index;
    }

    /** The error for the user, given what could not be done. */
    public NumeralException toException(String attempt) {
        return new NumeralException(kind, attempt + ": " + cause);
    }

    @Override
    public String toString() {
        return kind + " at " + index + ": " + cause;
    }
}
