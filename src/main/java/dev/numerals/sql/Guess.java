package dev.numerals.sql;

import dev.numerals.NumeralException;
import dev.numerals.internal.engine.FormatGuess;
import org.jspecify.annotations.Nullable;

/** The state of {@code numeral_guess_format} for one group, as every host keeps it. Its bytes are never copied. */
public final class Guess {
    private final byte[] state;

    public Guess() {
        this(new byte[FormatGuess.SIZE]);
    }

    private Guess(byte[] state) {
        this.state = state;
    }

    /** Takes over what {@link #toBytes} gave; no bytes stand for no rows. On PostgreSQL, anybody may pass others. */
    public static Guess fromBytes(byte[] state) {
        if (state.length == 0) {
            return new Guess();
        }
        if (state.length != FormatGuess.SIZE) {
            throw new NumeralException(NumeralException.Kind.FORMAT, "this is no state of numeral_guess_format");
        }
        return new Guess(state);
    }

    public void add(String text) {
        FormatGuess.add(state, text);
    }

    public void merge(Guess other) {
        FormatGuess.merge(state, other.state);
    }

    /** Null if there were no rows. More may be added afterwards, as a window does. */
    public @Nullable String format() {
        return FormatGuess.format(state);
    }

    public byte[] toBytes() {
        return state;
    }
}
