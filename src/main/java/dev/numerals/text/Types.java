package dev.numerals.text;

import dev.numerals.digits.Exact;
import dev.numerals.digits.ExactType;
import dev.numerals.digits.Fault;
import dev.numerals.digits.FloatKind;
import dev.numerals.digits.Limits;
import dev.numerals.digits.Refusal;
import dev.numerals.digits.Value;
import dev.numerals.digits.ValueType;
import dev.numerals.digits.Values;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** The names of types, and the canonical text of their values. */
public final class Types {
    /** Every name but {@code binary(N)}. */
    public static final List<String> NAMES = List.of(
            "rational",
            "decimal",
            "numeric",
            "integer",
            "bigint",
            "double",
            "double precision",
            "real",
            "half",
            "quad");

    private static final String BINARY = "binary(";
    private static final Fault TOO_WIDE = Fault.limit("binary(N) is past the limit of 10,000 bits");

    private static final Cache<ValueType> CACHE = new Cache<>(32) {
        @Override
        ValueType compute(String name) {
            try {
                Limits.check(name.length() <= Limits.FORMAT_LENGTH, FormatParser.TOO_LONG);
                return parse(name.strip().toLowerCase(Locale.ROOT));
            } catch (Refusal refusal) {
                throw Messages.error("bad type", name, refusal.fault());
            }
        }
    };

    private Types() {}

    public static ValueType named(String name) {
        return CACHE.get(name);
    }

    /** For a value that was read as the type or converted to it. */
    public static String canonicalText(Value value, ValueType type) {
        if (type instanceof FloatKind) {
            return Codec.DEFAULT.write(value);
        }
        if (type == ExactType.RATIONAL) {
            Exact fraction = (Exact) value;
            return fraction.signedNumerator() + "/" + fraction.magnitude().denominator();
        }
        return Values.toBigDecimal(value).toPlainString();
    }

    private static ValueType parse(String name) {
        return switch (name) {
            case "rational" -> ExactType.RATIONAL;
            case "decimal", "numeric" -> ExactType.DECIMAL;
            case "integer" -> ExactType.INTEGER;
            case "bigint" -> ExactType.BIGINT;
            case "double", "double precision" -> FloatKind.DOUBLE;
            case "real" -> FloatKind.REAL;
            case "half" -> FloatKind.HALF;
            case "quad" -> FloatKind.QUAD;
            default -> binary(name);
        };
    }

    private static FloatKind binary(String name) {
        if (!name.startsWith("binary")) {
            throw BadFormat.because("the types are " + String.join(", ", NAMES) + " and binary(N)");
        }
        BigInteger bits = name.startsWith(BINARY) && name.endsWith(")")
                ? Characters.parseInteger(
                        name.substring(BINARY.length(), name.length() - 1).strip())
                : null;
        // With one bit, no value would be even.
        if (bits == null || bits.compareTo(BigInteger.TWO) < 0) {
            throw BadFormat.because("binary needs a count of at least 2 bits, as in binary(24)");
        }
        Limits.check(bits.compareTo(BigInteger.valueOf(Limits.FLOAT_BITS)) <= 0, TOO_WIDE);
        return FloatKind.binary(bits.intValue());
    }
}
