package dev.numerals;

import dev.numerals.digits.Exact;
import dev.numerals.digits.ExactType;
import dev.numerals.digits.Fault;
import dev.numerals.digits.FloatKind;
import dev.numerals.digits.Result;
import dev.numerals.digits.Value;
import dev.numerals.digits.ValueType;
import dev.numerals.digits.Values;
import dev.numerals.text.Codec;
import dev.numerals.text.Messages;
import dev.numerals.text.Types;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A type that text is read as, or a number converted to. A caller's own type takes part through {@link #map}.
 *
 * @param <T> the class of its values
 */
public final class NumberType<T> {
    /** Exact, in lowest terms. */
    public static final NumberType<Rational> RATIONAL =
            builtIn(ExactType.RATIONAL, value -> Rational.ofLowestTerms((Exact) value));

    /** The digits as typed, unless the format has a precision; 34 digits if they do not end. */
    public static final NumberType<BigDecimal> DECIMAL = builtIn(ExactType.DECIMAL, Values::toBigDecimal);

    /** An integer of any size. A fraction is refused unless the format names a rounding mode. */
    public static final NumberType<BigInteger> INTEGER =
            builtIn(ExactType.INTEGER, value -> Values.toBigDecimal(value).toBigIntegerExact());

    /** As {@link #INTEGER}, within 64 bits. */
    public static final NumberType<Long> BIGINT = builtIn(ExactType.BIGINT, Values::toLong);

    /** IEEE binary64. Like every float it is rounded once, and overflow is refused. */
    public static final NumberType<Double> DOUBLE = builtIn(FloatKind.DOUBLE, Values::toDouble);

    /** IEEE binary32. */
    public static final NumberType<Float> REAL = builtIn(FloatKind.REAL, value -> (float) Values.toDouble(value));

    /** IEEE binary16. */
    public static final NumberType<BinaryFloat> HALF = ofFloats(FloatKind.HALF);

    /** IEEE binary128. */
    public static final NumberType<BinaryFloat> QUAD = ofFloats(FloatKind.QUAD);

    private final String name;
    private final ValueType carrier;
    private final Function<Value, T> fromValue;
    private final Function<T, Value> toValue;

    private NumberType(String name, ValueType carrier, Function<Value, T> fromValue, Function<T, Value> toValue) {
        this.name = name;
        this.carrier = carrier;
        this.fromValue = fromValue;
        this.toValue = toValue;
    }

    private static <N extends Number> NumberType<N> builtIn(ValueType type, Function<Value, N> fromValue) {
        return new NumberType<>(type.toString(), type, fromValue, NumberType::valueOf);
    }

    private static NumberType<BinaryFloat> ofFloats(ValueType kind) {
        return builtIn(kind, value -> new BinaryFloat(kind, value));
    }

    /**
     * Describes floats with no bound on the exponent.
     *
     * @param bits the bits of the significand, from 2 to 10,000
     * @return the type {@code binary(bits)}
     */
    public static NumberType<BinaryFloat> binary(int bits) {
        return ofFloats(Types.named("binary(" + bits + ")"));
    }

    /**
     * Describes a caller's own type by its conversions from and to this one. Start from {@link #RATIONAL} for a type
     * that must see the exact value.
     *
     * @param <U> the class of its values
     * @param name the name for messages
     * @param from makes a value; it throws {@link ArithmeticException} for one that it cannot hold, and that becomes a
     *     range error
     * @param to gives a value back
     * @return the type
     */
    public <U> NumberType<U> map(
            String name, Function<? super T, ? extends U> from, Function<? super U, ? extends T> to) {
        return new NumberType<>(
                name, carrier, value -> from.apply(fromValue.apply(value)), own -> toValue.apply(to.apply(own)));
    }

    /** {@return the name, as in SQL for the built-in types} */
    @Override
    public String toString() {
        return name;
    }

    static Value valueOf(Number number) {
        Value value = Values.ofJdkNumber(Objects.requireNonNull(number, "the number is null"));
        if (value != null) {
            return value;
        }
        if (number instanceof Rational rational) {
            return Values.of(rational.numerator(), rational.denominator());
        }
        if (number instanceof BinaryFloat binary) {
            return binary.value();
        }
        // Its doubleValue() may already have lost digits.
        throw new NumeralException(
                NumeralException.Kind.FORMAT, "unknown kind of number; describe it with NumberType.map");
    }

    Value toValue(T value) {
        return toValue.apply(value);
    }

    T convert(Codec codec, Value value) {
        Value converted = codec.convert(value, carrier);
        try {
            return fromValue.apply(converted);
        } catch (ArithmeticException refused) {
            throw faultOf(refused).toException("cannot convert " + Messages.describe(value) + " to " + name);
        }
    }

    @Nullable
    T read(Codec codec, String text) {
        Result result = codec.read(text, carrier);
        if (result instanceof Fault fault) {
            throw codec.explain(text, name, fault);
        }
        try {
            return result instanceof Value value ? fromValue.apply(value) : null;
        } catch (ArithmeticException refused) {
            throw codec.explain(text, name, faultOf(refused));
        }
    }

    @Nullable
    T tryRead(Codec codec, String text) {
        try {
            return codec.read(text, carrier) instanceof Value value ? fromValue.apply(value) : null;
        } catch (ArithmeticException refused) {
            return null;
        }
    }

    @Nullable
    String error(Codec codec, String text) {
        try {
            read(codec, text);
            return null;
        } catch (NumeralException refusal) {
            return refusal.getMessage();
        }
    }

    private static Fault faultOf(ArithmeticException refused) {
        String reason = refused.getMessage();
        return Fault.range(reason != null ? reason : "that type cannot hold it");
    }
}
