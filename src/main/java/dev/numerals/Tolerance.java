package dev.numerals;

import dev.numerals.internal.engine.CompiledTolerance;
import dev.numerals.internal.engine.EngineException;
import org.jspecify.annotations.Nullable;

/**
 * How far apart two numbers may be and still count as equal. It is immutable, and computes exactly. Bounds are
 * inclusive, and relative kinds measure against the larger magnitude.
 */
public final class Tolerance {
    private final CompiledTolerance compiled;

    private Tolerance(CompiledTolerance compiled) {
        this.compiled = compiled;
    }

    /**
     * Parses a tolerance.
     *
     * @param words {@code 1e-9}, {@code 1e-9 relative}, {@code 0.5%}, {@code 3 places}, {@code 6 digits},
     *     {@code 20 bits}, {@code 2 ulps} or {@code 4 epsilon}
     * @return the tolerance
     * @throws NumeralException if the words are no tolerance
     */
    public static Tolerance of(String words) {
        try {
            return new Tolerance(CompiledTolerance.of(words));
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
    }

    /**
     * Compares two stored values. NaN equals itself and is above all else, as in SQL.
     *
     * @param a as for {@link Format#write(Number)}
     * @param b likewise
     * @return 0 within the tolerance; else -1 if {@code a} is the smaller, and 1 if it is the greater
     */
    public int compare(Number a, Number b) {
        try {
            return compiled.compare(NumberType.valueOf(a), NumberType.valueOf(b));
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
    }

    /**
     * Finds the fraction with the least denominator within the tolerance. Among integers it takes the nearest.
     *
     * @param value as for {@link Format#write(Number)}, and finite
     * @return the fraction
     */
    public Rational rationalize(Number value) {
        try {
            return Rational.ofLowestTerms(compiled.rationalize(NumberType.valueOf(value)));
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
    }

    /** Two tolerances are equal when their words are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tolerance that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** {@return the words, from which {@link #of} makes an equal tolerance} */
    @Override
    public String toString() {
        return compiled.toString();
    }
}
