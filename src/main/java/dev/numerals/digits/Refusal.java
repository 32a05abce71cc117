package dev.numerals.digits;

/**
 * Carries a rare fault, a limit or {@code round=none}, out of the middle of a computation. It has no stack trace, and
 * is caught where the input is known.
 */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Fault fault;

    public Refusal(Fault fault) {
        super(fault.cause(), null, false, false);
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }
}
