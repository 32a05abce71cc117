package dev.numerals.internal.read;

import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.Markup;
import dev.numerals.internal.format.Syntax;
import dev.numerals.internal.value.Finite;

/** Reads the exponent of a numeral, in any form that the format accepts. */
final class ExponentReader {
    /** Returned, with the cursor unmoved, when no exponent follows. */
    static final long ABSENT = Long.MIN_VALUE;

    /** A larger exponent is read as this one, which overflows or underflows every type just the same. */
    static final long SATURATED = 100_000_000_000_000L;

    private static final Markup CARET = Markup.around("^", "");
    private static final Markup RAISED = new Markup("", Markup.RAISED, "");

    private ExponentReader() {}

    static boolean keptExponent(Finite value) {
        return Math.abs(value.exact().magnitude().exponent()) < SATURATED / 2;
    }

    static long read(Cursor in, Syntax syntax, DigitScanner digits, boolean loose) {
        int start = in.index;
        for (Markup form : syntax.body().exponents) {
            long exponent = in.take(form.open()) ? signed(in, form, syntax, digits) : ABSENT;
            if (exponent != ABSENT) {
                return exponent;
            }
            in.index = start;
        }
        long exponent = loose && syntax.symbols().alphabet.isDecimal() ? timesTen(in, syntax, digits) : ABSENT;
        if (exponent == ABSENT) {
            in.index = start;
        }
        return exponent;
    }

    /** {@code × 10^3} and {@code × 10³}. */
    private static long timesTen(Cursor in, Syntax syntax, DigitScanner digits) {
        in.skipBlanks();
        if ("×xX*·⋅".indexOf(in.peek()) < 0) {
            return ABSENT;
        }
        in.index++;
        in.skipBlanks();
        if (!in.take("10")) {
            return ABSENT;
        }
        return signed(in, in.take('^') ? CARET : RAISED, syntax, digits);
    }

    private static long signed(Cursor in, Markup form, Syntax syntax, DigitScanner digits) {
        String glyphs = form.middle();
        boolean negative;
        if (glyphs.isEmpty()) {
            negative = !in.takeAny(syntax.edges().pluses) && in.takeAny(syntax.edges().minuses);
        } else {
            negative = !in.take(glyphs.charAt(10)) && in.take(glyphs.charAt(11));
        }
        int start = in.index;
        long value = 0;
        for (int digit = next(in, glyphs, syntax, digits); digit >= 0; digit = next(in, glyphs, syntax, digits)) {
            value = Math.min(SATURATED, value * 10 + digit);
        }
        if (in.index == start || !(form.close().isEmpty() || in.take(form.close()))) {
            return ABSENT;
        }
        return negative ? -value : value;
    }

    private static int next(Cursor in, String glyphs, Syntax syntax, DigitScanner digits) {
        int codePoint = in.codePointAhead(0);
        int value;
        if (glyphs.isEmpty()) {
            int zero = Characters.zeroOf(codePoint);
            boolean admitted = syntax.symbols().alphabet.standard ? zero >= 0 && digits.admits(zero) : zero == '0';
            value = admitted ? codePoint - zero : -1;
        } else {
            value = glyphs.indexOf(codePoint);
        }
        if (value < 0 || value > 9) {
            return -1;
        }
        in.index += Character.charCount(codePoint);
        return value;
    }
}
