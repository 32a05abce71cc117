package dev.numerals.digits;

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

    public static final Fault TEXT_TOO_LONG = Fault.limit("the text is longer than the limit of 200,000 characters");
    public static final Fault RESULT_TOO_LONG =
            Fault.limit("the result would be longer than the limit of 200,000 characters");
    public static final Fault BLOCK_TOO_LONG =
            Fault.limit("the repeating block is longer than the limit of 10,000 digits");
    public static final Fault FRACTION_TOO_LONG =
            Fault.limit("one side of the fraction is longer than the limit of 10,000 digits");
    static final Fault EXPANSION_TOO_LONG = Fault.limit(
            "its digits repeat in a block longer than the limit of 10,000; round it with precision= or places=");
    static final Fault WORK_TOO_LARGE =
            Fault.limit("the exact computation needs an integer larger than the limit of 1,100,000 bits");
    public static final Fault AMOUNT_TOO_LONG = Fault.limit("the amount reaches past the limit of 10,000 digits");
    public static final Fault EXPONENT_TOO_LARGE = Fault.limit("the exponent is beyond the limit of 1,000,000,000");

    private Limits() {}

    public static void check(boolean within, Fault otherwise) {
        if (!within) {
            throw new Refusal(otherwise);
        }
    }

    /** Whether the text has more code points than the limit. */
    public static boolean exceeds(String text, int limit) {
        return text.length() > limit && text.codePointCount(0, text.length()) > limit;
    }
}
