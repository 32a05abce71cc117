package dev.numerals;

import dev.numerals.internal.engine.CompiledFormat;
import dev.numerals.internal.engine.Types;
import dev.numerals.internal.value.Finite;
import dev.numerals.internal.value.FloatKind;
import dev.numerals.internal.value.Value;
import dev.numerals.internal.value.ValueType;
import dev.numerals.internal.value.Values;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable float of a type that Java lacks: half, quad or {@code binary(N)}. It comes from reading or converting
 * with such a {@link NumberType}, and is written with that type's digits.
 */
public final class BinaryFloat extends Number {
    private static final long serialVersionUID = 1L;

    private final transient ValueType type;
    private final transient Value value;

    BinaryFloat(ValueType type, Value value) {
        this.type = type;
        this.value = value;
    }

    Value value() {
        return value;
    }

    /** {@return false for NaN and the infinities} */
    public boolean isFinite() {
        return value instanceof Finite;
    }

    /** {@return the double nearest to the stored value, or an infinity beyond its range} */
    @Override
    public double doubleValue() {
        return nearest(FloatKind.DOUBLE);
    }

    /** {@return the float nearest to the stored value, or an infinity beyond its range} */
    @Override
    public float floatValue() {
        return (float) nearest(FloatKind.REAL);
    }

    /** {@return the integer part, as a cast of a double gives it: 0 for NaN, and the nearest long beyond the range} */
    @Override
    public long longValue() {
        double near = doubleValue();
        return Math.abs(near) <= 0x1p63
                ? Format.of("input=exact round=down")
                        .convert(this, NumberType.INTEGER)
                        .min(BigInteger.valueOf(Long.MAX_VALUE))
                        .max(BigInteger.valueOf(Long.MIN_VALUE))
                        .longValue()
                : (long) near;
    }

    /** {@return the integer part, as a cast of a double gives it} */
    @Override
    public int intValue() {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, longValue()));
    }

    private double nearest(FloatKind kind) {
        return Values.toDouble(value instanceof Finite finite ? kind.nearest(finite.exact()) : value);
    }

    private Object bits() {
        return value instanceof Finite finite
                ? List.of(finite.negative(), finite.exact().magnitude())
                : value;
    }

    /** Equal floats have the same type and bits, so NaN equals itself and -0 differs from 0. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BinaryFloat that && type.equals(that.type) && bits().equals(that.bits());
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, bits());
    }

    /** {@return the shortest decimal that reads back as this float} */
    @Override
    public String toString() {
        return Format.DEFAULT.write(this);
    }

    /** {@return the type's name and the text, which do not depend on how the value is held} */
    private Object writeReplace() {
        return new Stored(type.toString(), toString());
    }

    private record Stored(String type, String text) implements Serializable {
        private Object readResolve() {
            ValueType kind = Types.named(type);
            return new BinaryFloat(kind, Objects.requireNonNull(CompiledFormat.DEFAULT.readOrThrow(text, kind)));
        }
    }
}
