package dev.numerals.internal.engine;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Fault;
import dev.numerals.internal.fault.FaultException;
import dev.numerals.internal.fault.Result;
import dev.numerals.internal.read.TextReader;
import dev.numerals.internal.value.Exact;
import dev.numerals.internal.value.Finite;
import dev.numerals.internal.value.Value;
import dev.numerals.internal.value.Values;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Takes a caller's numbers as values. */
public final class Arguments {
    private static final String ATTEMPT = "cannot take the value";

    private Arguments() {}

    /** Null for anything but the JDK's own number classes. */
    public static @Nullable Value ofJdkNumber(Object number) {
        try {
            return Values.ofJdkNumber(number);
        } catch (FaultException refusal) {
            throw Messages.error(ATTEMPT, refusal.fault());
        }
    }

    public static Exact ofQuotient(BigInteger numerator, BigInteger positiveDenominator) {
        try {
            return Values.of(numerator, positiveDenominator);
        } catch (FaultException refusal) {
            throw Messages.error(ATTEMPT, refusal.fault());
        }
    }

    /** A number given as text, in the default format. */
    public static Value ofText(String text) {
        Result result = Pipeline.DEFAULT.reader.read(text);
        if (result instanceof Finite finite && !TextReader.keptExponent(finite)) {
            result = Cause.EXPONENT_TOO_LARGE.fault();
        }
        if (result instanceof Fault fault) {
            throw Messages.errorIn(ATTEMPT, text, fault);
        }
        return (Value) result;
    }

    /** One of the JDK's numbers, or text. */
    public static Value of(Object value) {
        Value number = ofJdkNumber(value);
        return number != null ? number : ofText((String) value);
    }
}
