package dev.numerals;

import dev.numerals.internal.engine.Arguments;
import dev.numerals.internal.engine.CompiledFormat;
import dev.numerals.internal.engine.EngineException;
import dev.numerals.internal.engine.Messages;
import dev.numerals.internal.engine.Types;
import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Fault;
import dev.numerals.internal.fault.Result;
import dev.numerals.internal.value.Exact;
import dev.numerals.internal.value.ExactType;
import dev.numerals.internal.value.FloatKind;
import dev.numerals.internal.value.Value;
import dev.numerals.internal.value.ValueType;
import dev.numerals.internal.value.Values;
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
        try {
            return ofFloats(Types.named("binary(" + bits + ")"));
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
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
        try {
            Value value = Arguments.ofJdkNumber(Objects.requireNonNull(number, "the number is null"));
            if (value != null) {
                return value;
            }
            if (number instanceof Rational rational) {
                return Arguments.ofQuotient(rational.numerator(), rational.denominator());
            }
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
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

    T convert(CompiledFormat format, Value value) {
        try {
            return fromValue.apply(format.convert(value, carrier));
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        } catch (ArithmeticException refused) {
            throw new NumeralException(
                    Messages.error("cannot convert " + Messages.describe(value) + " to " + name, faultOf(refused)));
        }
    }

    @Nullable
    T read(CompiledFormat format, String text) {
        Result result = format.read(text, carrier);
        if (result instanceof Fault fault) {
            throw new NumeralException(format.explain(text, name, fault));
        }
        try {
            return result instanceof Value value ? fromValue.apply(value) : null;
        } catch (ArithmeticException refused) {
            throw new NumeralException(format.explain(text, name, faultOf(refused)));
        }
    }

    @Nullable
    T tryRead(CompiledFormat format, String text) {
        try {
            return format.read(text, carrier) instanceof Value value ? fromValue.apply(value) : null;
        } catch (ArithmeticException refused) {
            return null;
        }
    }

    @Nullable
    String error(CompiledFormat format, String text) {
        try {
            read(format, text);
            return null;
        } catch (NumeralException refusal) {
            return refusal.getMessage();
        }
    }

    private static Fault faultOf(ArithmeticException refused) {
        String reason = refused.getMessage();
        return Cause.BEYOND_CALLERS_TYPE.fault(reason != null ? reason : "that type cannot hold it");
    }
}
