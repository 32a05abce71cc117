package dev.numerals.internal.read;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Fault;
import dev.numerals.internal.fault.Limits;
import dev.numerals.internal.fault.Result;
import dev.numerals.internal.format.BodySyntax;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.Markup;
import dev.numerals.internal.format.Syntax;
import dev.numerals.internal.math.Magnitude;
import dev.numerals.internal.value.Exact;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads an unsigned quantity: a numeral, a fraction of two, or a mixed number. It gives that or a fault. */
final class QuantityReader {
    private static final String VULGAR = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    private static final int[] VULGAR_NUMERATORS = {1, 1, 3, 1, 1, 1, 1, 2, 1, 2, 3, 4, 1, 5, 1, 3, 5, 7};
    private static final int[] VULGAR_DENOMINATORS = {4, 2, 4, 7, 9, 10, 3, 3, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8};

    private static final int DIGITS_OF_A_YEAR = 4;

    private final NumeralReader numerals;
    private final Cursor in;
    private final BodySyntax body;
    private final boolean loose;

    QuantityReader(Cursor in, Syntax syntax, Marks marks) {
        this.numerals = new NumeralReader(in, syntax, marks);
        this.in = in;
        this.body = syntax.body();
        this.loose = marks.loose();
    }

    /** Reads all that the cursor holds, after any fill of zeros. */
    static Result readAll(Cursor in, Syntax syntax, Marks marks) {
        QuantityReader reader = new QuantityReader(in, syntax, marks);
        if (syntax.symbols().fillsWithZeros) {
            reader.skipZeros(syntax.symbols().fill);
        }
        Result quantity = reader.read();
        return quantity instanceof Quantity && !in.atEnd() ? in.unexpected() : quantity;
    }

    /** Zeros of the fill are not grouped, so they go before the groups are checked. */
    private void skipZeros(String zero) {
        while (in.take(zero)) {
            if (!seesDigit()) {
                in.index -= zero.length();
                return;
            }
        }
    }

    /** Whether {@code /-}, {@code /=} or {@code :-} follows, as after a whole price in India, Kenya or Sweden. */
    static boolean seesNoCents(Cursor in) {
        return (in.peek() == '/' || in.peek() == ':') && (in.sees("/-") || in.sees("/=") || in.sees(":-"));
    }

    boolean seesDigit() {
        return numerals.seesDigit();
    }

    Result read() {
        Result fraction = seesDigit() ? null : fractionWithoutDigitFirst();
        if (fraction != null) {
            return fraction;
        }
        int start = in.index;
        Result first = numerals.read();
        if (in.atEnd() || !(first instanceof Quantity numeral)) {
            return first;
        }
        fraction = loose && seesNoCents(in) ? null : overPlainBar(numeral, start);
        if (fraction != null) {
            return fraction;
        }
        return numeral.shape.isInteger() && (loose || body.mixed) ? withMixedPart(numeral) : numeral;
    }

    private Result withMixedPart(Quantity whole) {
        if (loose && Characters.isHyphen(in.peek())) {
            return withHyphenatedPart(whole);
        }
        int gap = in.index;
        boolean spaced = Characters.isSpace(in.peek());
        in.index += spaced ? 1 : 0;
        int start = in.index;
        Result part = fractionWithoutDigitFirst();
        boolean likeAGroup = false;
        if (part == null && spaced && seesDigit() && numerals.read() instanceof Quantity numerator) {
            part = overPlainBar(numerator, start);
            likeAGroup = numerator.shape.digits() == 3;
        }
        if (part == null) {
            in.index = gap;
            return whole;
        }
        if (!(part instanceof Quantity fraction)) {
            return part;
        }
        if (likeAGroup && !body.mixed) {
            return Cause.AMBIGUOUS_GAP.at(gap);
        }
        return fraction.proper ? whole.plus(fraction) : Cause.IMPROPER.at(start);
    }

    /** {@code 2-3/4}, as sizes are written. Whatever else follows a hyphen is left, since it may be a range or a date. */
    private Quantity withHyphenatedPart(Quantity whole) {
        int hyphen = in.index++;
        Result part = fractionWithoutDigitFirst();
        if (part == null && seesDigit() && numerals.read() instanceof Quantity numerator) {
            part = overPlainBar(numerator, hyphen + 1);
        }
        boolean small = whole.shape.digits() < DIGITS_OF_A_YEAR && !whole.shape.hasLeadingZero();
        if (small
                && part instanceof Quantity fraction
                && fraction.proper
                && isUsualInASize(fraction.value.exact().magnitude())) {
            return whole.plus(fraction);
        }
        in.index = hyphen;
        return whole;
    }

    /** {@code 6-1/180} is a height and a weight, and {@code 12-3/2024} a date. */
    private static boolean isUsualInASize(Magnitude fraction) {
        int denominator = fraction.denominator().bitLength() > Byte.SIZE
                ? 0
                : fraction.denominator().intValue();
        return !fraction.isZero() && denominator > 0 && (denominator <= 64 || denominator == 100 || denominator == 128);
    }

    /** A typeset or vulgar fraction; null if none begins here. */
    private @Nullable Result fractionWithoutDigitFirst() {
        int vulgar = loose && in.peek() >= VULGAR.charAt(0) ? VULGAR.indexOf(in.peek()) : -1;
        if (vulgar >= 0) {
            in.index++;
            return Quantity.withoutNumeral(
                    Exact.of(
                            BigInteger.valueOf(VULGAR_NUMERATORS[vulgar]),
                            BigInteger.valueOf(VULGAR_DENOMINATORS[vulgar])),
                    true);
        }
        for (Markup form : body.fractions) {
            if (in.take(form.open())) {
                int start = in.index;
                Result first = numerals.read();
                if (!(first instanceof Quantity numerator)) {
                    return first;
                }
                Result quotient = in.take(form.middle()) ? over(numerator, start, Quantity.NONE) : in.unexpected();
                return quotient instanceof Fault || in.take(form.close()) ? quotient : in.unexpected();
            }
        }
        return null;
    }

    private @Nullable Result overPlainBar(Quantity numerator, int start) {
        int bar = in.index;
        for (Markup form : body.fractions) {
            if (form.open().isEmpty() && in.take(form.middle())) {
                return over(numerator, start, bar);
            }
        }
        return null;
    }

    /** Reads the denominator for a numeral. */
    private Result over(Quantity numerator, int numeratorStart, int bareSlash) {
        if (body.distrustsSlashes && numerator.shape.hasLeadingZero()) {
            return Cause.LIKE_A_DATE.at(numeratorStart);
        }
        int start = in.index;
        Result second = numerals.read();
        if (!(second instanceof Quantity denominator)) {
            return second;
        }
        if (Math.max(numerator.shape.digits(), denominator.shape.digits()) > Limits.BLOCK_DIGITS) {
            return Cause.FRACTION_TOO_LONG.fault();
        }
        if (!ExponentReader.keptExponent(numerator.value) || !ExponentReader.keptExponent(denominator.value)) {
            return Cause.EXPONENT_TOO_LARGE.fault();
        }
        if (denominator.value.isZero()) {
            return Cause.ZERO_DENOMINATOR.at(start);
        }
        if (body.distrustsSlashes && denominator.shape.hasLeadingZero()) {
            return Cause.LIKE_A_DATE.at(start);
        }
        if (body.distrustsSlashes && (numerator.shape.hasPoint() || denominator.shape.hasPoint())) {
            return Cause.LIKE_TWO_AMOUNTS.at(start - 1);
        }
        return numerator.over(denominator, bareSlash);
    }
}
