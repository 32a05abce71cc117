package dev.numerals.text;

import dev.numerals.NumeralException;
import dev.numerals.digits.Exact;
import dev.numerals.digits.Fault;
import dev.numerals.digits.Finite;
import dev.numerals.digits.FloatValue;
import dev.numerals.digits.Magnitude;
import dev.numerals.digits.NonFinite;
import dev.numerals.digits.Value;
import java.util.Locale;

/** The parts of error messages. A message is one line, and shows no more than the start of a long input. */
public final class Messages {
    private static final int LONGEST_INPUT = 64;

    /** Longer integers are shown by their first digits, which is cheaper than writing them out. */
    private static final int WHOLE_BITS = 256;

    private static final int WHOLE_EXPONENT = 40;

    private static final int SOFT_HYPHEN = 0xAD;

    private Messages() {}

    static NumeralException error(String attempt, String input, Fault fault) {
        return new NumeralException(fault.kind(), attempt + " " + quote(input) + ": " + cause(input, fault));
    }

    /** The cause, with its position in characters from 1. */
    static String cause(String input, Fault fault) {
        if (fault.index() == Fault.NOWHERE) {
            return fault.cause();
        }
        String culprit = fault.cause().equals(Faults.UNEXPECTED) ? " " + name(input.codePointAt(fault.index())) : "";
        return fault.cause() + culprit + " at position " + (input.codePointCount(0, fault.index()) + 1);
    }

    static String quote(String input) {
        return '"' + cut(input) + '"';
    }

    private static String cut(String input) {
        StringBuilder shown = new StringBuilder();
        int index = 0;
        for (int count = 0; index < input.length() && count < LONGEST_INPUT; count++) {
            int codePoint = input.codePointAt(index);
            index += Character.charCount(codePoint);
            if (breaksMessage(codePoint)) {
                shown.append('<').append(number(codePoint)).append('>');
            } else {
                shown.appendCodePoint(codePoint);
            }
        }
        return index < input.length() ? shown + " [cut]" : shown.toString();
    }

    private static boolean breaksMessage(int codePoint) {
        return Character.isISOControl(codePoint)
                || (codePoint >= 0x2028 && codePoint <= 0x202E)
                || (codePoint >= 0x2066 && codePoint <= 0x2069)
                || (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE);
    }

    private static String name(int codePoint) {
        if (codePoint == ' ') {
            return "space";
        }
        boolean unseen = codePoint == SOFT_HYPHEN
                || (Character.isBmpCodePoint(codePoint) && Characters.isBlank((char) codePoint));
        return unseen || breaksMessage(codePoint) ? number(codePoint) : quote(Character.toString(codePoint));
    }

    private static String number(int codePoint) {
        String hex = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
        return "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
    }

    /** A value, for a message about it. This must work on values that were too large for anything else. */
    public static String describe(Value value) {
        if (value instanceof NonFinite || value instanceof FloatValue.Small) {
            return Codec.DEFAULT.write(value);
        }
        Exact exact = ((Finite) value).exact();
        Magnitude size = exact.magnitude();
        String sign = exact.negative() ? "-" : "";
        if (Math.max(size.numerator().bitLength(), size.denominator().bitLength()) > WHOLE_BITS) {
            return "about " + sign + size.roughly();
        }
        if (Math.abs(size.exponent()) > WHOLE_EXPONENT) {
            String power = size.radix() == 10 ? "e" : "*" + size.radix() + "^";
            return cut(sign
                    + size.numerator()
                    + power
                    + size.exponent()
                    + (size.isDigits() ? "" : "/" + size.denominator()));
        }
        return cut(Codec.of(size.isDigits() && size.radix() == 10 ? "fix" : "fraction")
                .write(value));
    }
}
