package dev.numerals.internal.value;

import java.util.Locale;

/** The types without NaN and infinities. */
public enum ExactType implements ValueType {
    RATIONAL,
    DECIMAL,
    INTEGER,
    BIGINT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
