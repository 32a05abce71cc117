package dev.numerals;

/** A refusal: the text, the value or the format cannot be handled exactly as asked. */
public final class NumeralException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What was at fault. */
    public enum Kind {
        /** Malformed or ambiguous text, or a zero denominator. */
        SYNTAX,
        /** A value that the type or the format cannot hold. */
        RANGE,
        /** A bad format, type, tolerance or digit count. */
        FORMAT,
        /** Input or a result past one of the size limits. */
        LIMIT
    }

    /** What was at fault. */
    private final Kind kind;

    /**
     * Makes a refusal.
     *
     * @param kind what was at fault
     * @param message one line for the user
     */
    public NumeralException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** {@return what was at fault} */
    public Kind kind() {
        return kind;
    }
}
