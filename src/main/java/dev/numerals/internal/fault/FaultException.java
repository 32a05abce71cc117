package dev.numerals.internal.fault;

/**
 * Carries a rare fault, such as a bad format, a limit or {@code round=none}, out of the middle of a computation. It has
 * no stack trace, and is caught where the input is known.
 */
public final class FaultException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Fault fault;

    public FaultException(Fault fault) {
        super(fault.cause().name(), null, false, false);
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }
}
