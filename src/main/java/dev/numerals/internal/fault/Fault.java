package dev.numerals.internal.fault;

/** Why something was refused, and where. It holds no message, so a fault that nobody asks about builds no text. */
public final class Fault extends Result {
    public static final int NOWHERE = -1;

    private final Cause cause;
    private final int index;
    private final Object[] arguments;

    Fault(Cause cause, int index, Object[] arguments) {
        this.cause = cause;
        this.index = index;
        this.arguments = arguments;
    }

    public FaultKind kind() {
        return cause.kind();
    }

    public Cause cause() {
        return cause;
    }

    /** Where in the text, in chars from 0, or {@link #NOWHERE}. */
    public int index() {
        return index;
    }

    /** One of the values that the cause's wording takes. */
    public String argument(int position) {
        return arguments[position].toString();
    }

    @Override
    public String toString() {
        return cause + " at " + index;
    }
}
