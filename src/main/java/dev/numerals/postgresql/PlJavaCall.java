package dev.numerals.postgresql;

import dev.numerals.NumeralException;
import dev.numerals.sql.Catalog;
import dev.numerals.sql.Functions;
import dev.numerals.sql.NumericCapacity;
import dev.numerals.sql.SqlStates;
import java.sql.SQLException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one body of the methods in {@link PlJava}. */
final class PlJavaCall {
    private PlJavaCall() {}

    /** PL/Java passes an SQLException's state and message on, and would report anything else as an internal error. */
    static @Nullable Object call(
            Catalog function, @Nullable Object first, @Nullable Object second, @Nullable Object third)
            throws SQLException {
        try {
            return Functions.call(function, NumericCapacity.POSTGRESQL, first, second, third);
        } catch (NumeralException refusal) {
            throw translated(refusal);
        }
    }

    /** The same for the parts of the aggregate. */
    static <T extends @Nullable Object> T translating(Supplier<T> part) throws SQLException {
        try {
            return part.get();
        } catch (NumeralException refusal) {
            throw translated(refusal);
        }
    }

    private static SQLException translated(NumeralException refusal) {
        return new SQLException(refusal.getMessage(), SqlStates.postgresql(refusal.kind()));
    }
}
