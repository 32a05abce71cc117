package dev.numerals.sql;

import dev.numerals.NumeralException.Kind;

/** The SQLSTATE of each kind of error. */
public final class SqlStates {
    private SqlStates() {}

    public static String standard(Kind kind) {
        return switch (kind) {
            case SYNTAX -> "22018";
            case RANGE -> "22003";
            case FORMAT -> "22023";
            case LIMIT -> "54000";
        };
    }

    /** PostgreSQL's own casts report malformed text as 22P02, so handlers written for them catch ours too. */
    public static String postgresql(Kind kind) {
        return kind == Kind.SYNTAX ? "22P02" : standard(kind);
    }
}
