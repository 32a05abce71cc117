package dev.numerals.digits;

/** The values without digits. */
public enum NonFinite implements Value {
    NEGATIVE_INFINITY,
    INFINITY,
    NAN;

    public static NonFinite infinity(boolean negative) {
        return negative ? NEGATIVE_INFINITY : INFINITY;
    }

    @Override
    public boolean negative() {
        return this == NEGATIVE_INFINITY;
    }
}
