package dev.numerals.internal.engine;

import dev.numerals.internal.math.Register;
import dev.numerals.internal.read.ColumnTally;
import dev.numerals.internal.read.ColumnVerdict;
import dev.numerals.internal.read.RowSurvey;
import org.jspecify.annotations.Nullable;

/**
 * The aggregate that finds a column's format. Its state is {@link #SIZE} bytes that start as zeros and change in place.
 * The answer depends on neither the order of the rows nor their split among workers.
 */
public final class FormatGuess {
    public static final int SIZE = ColumnTally.SIZE;

    private FormatGuess() {}

    public static void add(byte[] state, String text) {
        RowSurvey.add(state, text);
    }

    /** The fast path for the first bytes of an array, as UTF-8. It allocates nothing, and adds nothing if it declines. */
    public static boolean addPlain(byte[] state, byte[] utf8, int length, Register scratch) {
        return RowSurvey.addPlain(state, utf8, length, scratch);
    }

    public static void merge(byte[] into, byte[] other) {
        ColumnTally.merge(into, other);
    }

    /** Null for no rows. */
    public static @Nullable String format(byte[] state) {
        return ColumnVerdict.of(state);
    }
}
