package dev.numerals.internal.value;

/** The three values without digits. */
public final class NonFinite extends Value {
    public static final NonFinite NAN = new NonFinite(false);

    private static final NonFinite INFINITY = new NonFinite(false);
    private static final NonFinite NEGATIVE_INFINITY = new NonFinite(true);

    private NonFinite(boolean negative) {
        super(negative);
    }

    public static NonFinite infinity(boolean negative) {
        return negative ? NEGATIVE_INFINITY : INFINITY;
    }
}
