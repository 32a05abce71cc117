package dev.numerals.internal.fault;

/** The bounds that keep every call short and small. Each is checked before the work that it guards. */
public final class Limits {
    /** Text read or written, and any exact result. PostgreSQL's widest NUMERIC fits. */
    public static final int TEXT_LENGTH = 200_000;

    /** A repeating block, or one side of a fraction. Reducing a fraction takes quadratic time. */
    public static final int BLOCK_DIGITS = 10_000;

    /** A format or a tolerance. */
    public static final int FORMAT_LENGTH = 1_000;

    /** An integer on the way to a result. The longest text in base 36 fits. */
    public static final int WORKING_BITS = 1_100_000;

    /** The distance of a written value's first digit from the point. */
    public static final int EXPONENT = 1_000_000_000;

    /** N in {@code binary(N)}. */
    public static final int FLOAT_BITS = 10_000;

    private Limits() {}

    public static void check(boolean within, Cause otherwise) {
        if (!within) {
            throw otherwise.exception();
        }
    }

    /** Whether the text has more code points than the limit. */
    public static boolean exceeds(String text, int limit) {
        return text.length() > limit && text.codePointCount(0, text.length()) > limit;
    }
}
