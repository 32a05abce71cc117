package dev.numerals.sql;

import static java.util.Objects.requireNonNull;

import dev.numerals.NumeralException;
import dev.numerals.digits.ExactType;
import dev.numerals.digits.Fault;
import dev.numerals.digits.FloatKind;
import dev.numerals.digits.Result;
import dev.numerals.digits.Value;
import dev.numerals.digits.ValueType;
import dev.numerals.digits.Values;
import dev.numerals.text.Codec;
import dev.numerals.text.FormatGuess;
import dev.numerals.text.Messages;
import dev.numerals.text.ToleranceCodec;
import dev.numerals.text.Types;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The functions of the {@link Catalog}, which every host calls. Hosts deal with SQL's NULL, pass {@code ""} for an absent
 * format, and turn a {@link NumeralException} into their own error. A value is as {@link SqlType#VALUE} says; the text
 * {@code "1.50"} acts exactly as that NUMERIC does.
 */
public final class Functions {
    private static final String VERSION = "1.1.0";

    private Functions() {}

    public static String write(Object value, String format) {
        return Codec.of(format).write(valueOf(value));
    }

    public static String write(Object value, String format, int digits) {
        return Codec.of(format).withDigits(digits).write(valueOf(value));
    }

    public static @Nullable String read(String text, String type, String format) {
        ValueType target = Types.named(type);
        Value value = Codec.of(format).readOrThrow(text, target);
        return value == null ? null : Types.canonicalText(value, target);
    }

    public static @Nullable BigDecimal readNumeric(String text, String format, NumericCapacity capacity) {
        Codec codec = Codec.of(format);
        Value value = codec.readOrThrow(text, ExactType.DECIMAL);
        if (value == null) {
            return null;
        }
        BigDecimal fitted = capacity.fit(Values.toBigDecimal(value));
        if (fitted == null) {
            throw codec.explain(text, "numeric", capacity.exceeded());
        }
        return fitted;
    }

    public static @Nullable Double readDouble(String text, String format) {
        Value value = Codec.of(format).readOrThrow(text, FloatKind.DOUBLE);
        return value == null ? null : Values.toDouble(value);
    }

    public static @Nullable Long readBigint(String text, String format) {
        Value value = Codec.of(format).readOrThrow(text, ExactType.BIGINT);
        return value == null ? null : Values.toLong(value);
    }

    public static @Nullable String tryRead(String text, String type, String format) {
        ValueType target = Types.named(type);
        return Codec.of(format).read(text, target) instanceof Value value ? Types.canonicalText(value, target) : null;
    }

    public static @Nullable BigDecimal tryReadNumeric(String text, String format, NumericCapacity capacity) {
        return Codec.of(format).read(text, ExactType.DECIMAL) instanceof Value value
                ? capacity.fit(Values.toBigDecimal(value))
                : null;
    }

    public static @Nullable Double tryReadDouble(String text, String format) {
        return Codec.of(format).read(text, FloatKind.DOUBLE) instanceof Value value ? Values.toDouble(value) : null;
    }

    public static @Nullable Long tryReadBigint(String text, String format) {
        return Codec.of(format).read(text, ExactType.BIGINT) instanceof Value value ? Values.toLong(value) : null;
    }

    public static @Nullable String error(String text, String type, String format) {
        ValueType target = Types.named(type);
        Codec codec = Codec.of(format);
        return codec.read(text, target) instanceof Fault fault ? codec.message(text, target.toString(), fault) : null;
    }

    public static @Nullable String errorNumeric(String text, String format, NumericCapacity capacity) {
        Codec codec = Codec.of(format);
        Result result = codec.read(text, ExactType.DECIMAL);
        if (result instanceof Value value && capacity.fit(Values.toBigDecimal(value)) == null) {
            return codec.message(text, "numeric", capacity.exceeded());
        }
        return result instanceof Fault fault ? codec.message(text, ExactType.DECIMAL.toString(), fault) : null;
    }

    public static BigDecimal round(Object value, String format, NumericCapacity capacity) {
        return round(Codec.of(format), valueOf(value), capacity);
    }

    public static BigDecimal round(Object value, String format, int digits, NumericCapacity capacity) {
        return round(Codec.of(format).withDigits(digits), valueOf(value), capacity);
    }

    private static BigDecimal round(Codec codec, Value value, NumericCapacity capacity) {
        BigDecimal fitted = capacity.fit(Values.toBigDecimal(codec.roundToDecimal(value)));
        if (fitted == null) {
            throw capacity.exceeded().toException("cannot round " + Messages.describe(value));
        }
        return fitted;
    }

    public static String convert(Object value, String type, String format) {
        ValueType target = Types.named(type);
        return Types.canonicalText(Codec.of(format).convert(valueOf(value), target), target);
    }

    public static String rationalize(Object value, String tolerance) {
        return Types.canonicalText(ToleranceCodec.of(tolerance).rationalize(valueOf(value)), ExactType.RATIONAL);
    }

    public static int compare(Object a, Object b, String tolerance) {
        return ToleranceCodec.of(tolerance).compare(valueOf(a), valueOf(b));
    }

    public static String version() {
        return VERSION;
    }

    /** Adds a row to the aggregate's state, which starts at 0. Two states combine by bitwise OR. */
    public static int guessStep(int state, String text) {
        return FormatGuess.add(state, text);
    }

    public static @Nullable String guessResult(int state) {
        return FormatGuess.format(state);
    }

    /** Calls any scalar function, with its arguments in the catalog's order and null for those that are not passed. */
    public static @Nullable Object call(
            Catalog function,
            NumericCapacity capacity,
            @Nullable Object first,
            @Nullable Object second,
            @Nullable Object third) {
        return switch (function) {
            case WRITE ->
                third == null
                        ? write(requireNonNull(first), text(second))
                        : write(requireNonNull(first), text(second), (Integer) third);
            case READ -> read(text(first), text(second), text(third));
            case READ_NUMERIC -> readNumeric(text(first), text(second), capacity);
            case READ_DOUBLE -> readDouble(text(first), text(second));
            case READ_BIGINT -> readBigint(text(first), text(second));
            case TRY_READ -> tryRead(text(first), text(second), text(third));
            case TRY_READ_NUMERIC -> tryReadNumeric(text(first), text(second), capacity);
            case TRY_READ_DOUBLE -> tryReadDouble(text(first), text(second));
            case TRY_READ_BIGINT -> tryReadBigint(text(first), text(second));
            case ERROR -> error(text(first), text(second), text(third));
            case ERROR_NUMERIC -> errorNumeric(text(first), text(second), capacity);
            case ROUND ->
                third == null
                        ? round(requireNonNull(first), text(second), capacity)
                        : round(requireNonNull(first), text(second), (Integer) third, capacity);
            case CONVERT -> convert(requireNonNull(first), text(second), text(third));
            case RATIONALIZE -> rationalize(requireNonNull(first), text(second));
            case COMPARE -> compare(requireNonNull(first), requireNonNull(second), text(third));
            case VERSION -> version();
            case GUESS_FORMAT -> throw new IllegalArgumentException("an aggregate is called row by row");
        };
    }

    private static String text(@Nullable Object argument) {
        return argument == null ? "" : (String) argument;
    }

    private static Value valueOf(Object value) {
        Value number = Values.ofJdkNumber(value);
        return number != null ? number : Codec.valueOf((String) value);
    }
}
