package dev.numerals.testing;

import java.math.BigDecimal;
import java.util.Locale;

/** A host of the functions, with the little that differs from one to the next. */
public enum Dialect {
    H2("22018"),
    POSTGRESQL("22P02"),
    PLJAVA("22P02"),
    SPARK("22018");

    private final String syntaxState;

    Dialect(String syntaxState) {
        this.syntaxState = syntaxState;
    }

    /** The word after {@code sql} that reserves a fenced example for this host. */
    public String tag() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The value as the host's NUMERIC holds it: with its own scale, but for Spark's fixed one. */
    BigDecimal numeric(BigDecimal value) {
        return this == SPARK ? value.setScale(18) : value;
    }

    /** The documented SQLSTATE of a kind of error, spelled out here so that the product's own table is checked. */
    public String sqlState(String kind) {
        return switch (kind) {
            case "syntax" -> syntaxState;
            case "range" -> "22003";
            case "format" -> "22023";
            case "limit" -> "54000";
            default -> throw new IllegalArgumentException("No such kind of error: " + kind);
        };
    }
}
