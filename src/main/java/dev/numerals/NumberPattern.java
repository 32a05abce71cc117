package dev.numerals;

import dev.numerals.internal.engine.CompiledPattern;
import dev.numerals.internal.engine.EngineException;
import dev.numerals.internal.value.Value;
import dev.numerals.internal.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * Writes numbers with a spreadsheet's or .NET's pattern, as those products do: a double is first rounded to 15
 * significant digits, and ties go away from zero. For text that reads back, use a {@link Format}.
 *
 * <p>A pattern is immutable and safe to share between threads. Every method throws {@link NumeralException} for what it
 * refuses.
 */
public final class NumberPattern {
    private final CompiledPattern compiled;
    private final boolean excel;
    private final String pattern;
    private final String locale;

    private NumberPattern(boolean excel, String pattern, String locale) {
        try {
            compiled = (excel ? CompiledPattern.excel(pattern) : CompiledPattern.dotnet(pattern)).in(locale);
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
        this.excel = excel;
        this.pattern = pattern;
        this.locale = locale;
    }

    /**
     * Parses a spreadsheet's number format code.
     *
     * @param pattern such as {@code "#,##0.00_);(#,##0.00)"}
     * @return the pattern, in en-US
     */
    public static NumberPattern excel(String pattern) {
        return new NumberPattern(true, pattern, "en-US");
    }

    /**
     * Parses a standard or custom numeric format of .NET Framework, as SQL Server's {@code FORMAT} takes.
     *
     * @param pattern such as {@code "N2"} or {@code "0.0%"}
     * @return the pattern, in en-US
     */
    public static NumberPattern dotnet(String pattern) {
        return new NumberPattern(false, pattern, "en-US");
    }

    /**
     * Sets the marks and the currency of the output. The pattern itself is always spelled the en-US way.
     *
     * @param tag such as {@code "de-DE"}, or {@code "invariant"}
     * @return the derived pattern
     */
    public NumberPattern locale(String tag) {
        return new NumberPattern(excel, pattern, tag);
    }

    /**
     * Writes a double.
     *
     * @param value any double
     * @return its text
     */
    public String write(double value) {
        try {
            return compiled.write(Values.of(value));
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
    }

    /**
     * Writes a float, of which .NET takes 7 digits.
     *
     * @param value any float
     * @return its text
     */
    public String write(float value) {
        return write((Number) value);
    }

    /**
     * Writes an integer, of which .NET's {@code X} shows 32 bits.
     *
     * @param value any int
     * @return its text
     */
    public String write(int value) {
        return textOf(Values.of((long) value), Integer.SIZE);
    }

    /**
     * Writes an integer, of which .NET's {@code X} shows 64 bits.
     *
     * @param value any long
     * @return its text
     */
    public String write(long value) {
        return textOf(Values.of(value), Long.SIZE);
    }

    /**
     * Writes a number. An exact one keeps all its digits.
     *
     * @param value a boxed primitive, BigDecimal, BigInteger, {@link Rational} or {@link BinaryFloat}
     * @return its text
     */
    public String write(Number value) {
        return textOf(NumberType.valueOf(value), CompiledPattern.widthOf(value));
    }

    private String textOf(Value value, int width) {
        try {
            return compiled.write(value, width);
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
    }

    /** Patterns are equal if their dialect, their text and their locale's tag are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NumberPattern that
                && excel == that.excel
                && pattern.equals(that.pattern)
                && locale.equals(that.locale);
    }

    @Override
    public int hashCode() {
        return (pattern.hashCode() * 31 + locale.hashCode()) * 31 + Boolean.hashCode(excel);
    }

    /** The pattern, as it was given. */
    @Override
    public String toString() {
        return pattern;
    }
}
