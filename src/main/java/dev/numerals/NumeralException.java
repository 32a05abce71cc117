package dev.numerals;

import dev.numerals.internal.engine.EngineException;
import java.util.OptionalInt;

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

    /** In characters from 1; 0 for none. */
    private final int position;

    /**
     * Makes a refusal.
     *
     * @param kind what was at fault
     * @param message one line for the user
     */
    public NumeralException(Kind kind, String message) {
        super(message);
        this.kind = kind;
        position = 0;
    }

    NumeralException(EngineException refusal) {
        super(refusal.getMessage());
        kind = Kind.valueOf(refusal.kind().name());
        position = refusal.position();
    }

    /** {@return what was at fault} */
    public Kind kind() {
        return kind;
    }

    /**
     * Gives the position that the message names.
     *
     * @return where the fault lies in the text or the format's words, in code points from 1; empty if it has no one place
     */
    public OptionalInt position() {
        return position == 0 ? OptionalInt.empty() : OptionalInt.of(position);
    }
}
