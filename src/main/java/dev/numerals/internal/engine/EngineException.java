package dev.numerals.internal.engine;

import dev.numerals.internal.fault.FaultKind;

/** A fault with its message. The API and the hosts each turn it into their own error, so it has no stack trace. */
public final class EngineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final FaultKind kind;
    private final int position;

    EngineException(FaultKind kind, String message, int position) {
        super(message, null, false, false);
        this.kind = kind;
        this.position = position;
    }

    public FaultKind kind() {
        return kind;
    }

    /** Where in the text or the format, in characters from 1; 0 if the fault has no place. */
    public int position() {
        return position;
    }
}
