package dev.numerals.text;

import dev.numerals.digits.Allowance;
import dev.numerals.digits.Allowance.Kind;
import dev.numerals.digits.Exact;
import dev.numerals.digits.Limits;
import dev.numerals.digits.Magnitude;
import dev.numerals.digits.Refusal;
import dev.numerals.digits.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** A tolerance made ready for use: an amount, and maybe a unit. */
public final class ToleranceCodec {
    /** Each may also be spelled in the singular. */
    public static final List<String> UNITS =
            List.of("absolute", "relative", "%", "places", "digits", "bits", "ulps", "epsilon");

    private static final Cache<ToleranceCodec> CACHE = new Cache<>(64) {
        @Override
        ToleranceCodec compute(String words) {
            try {
                Limits.check(!Limits.exceeds(words, Limits.FORMAT_LENGTH), FormatParser.TOO_LONG);
                return new ToleranceCodec(words.strip().toLowerCase(Locale.ROOT));
            } catch (Refusal refusal) {
                throw Messages.error("bad tolerance", words, refusal.fault());
            }
        }
    };

    private final String words;
    private final Allowance allowance;

    private ToleranceCodec(String text) {
        int split = text.length();
        while (split > 0 && (Character.isLetter(text.charAt(split - 1)) || text.charAt(split - 1) == '%')) {
            split--;
        }
        String amount = text.substring(0, split).strip();
        String unit = text.substring(split);
        unit = unit.equals("absolute") ? "" : UNITS.contains(unit + "s") ? unit + "s" : unit;
        allowance = allowance(amount, unit);
        words = unit.isEmpty() || unit.equals("%") ? amount + unit : amount + " " + unit;
    }

    public static ToleranceCodec of(String words) {
        return CACHE.get(words);
    }

    public int compare(Value a, Value b) {
        try {
            return allowance.compare(a, b);
        } catch (Refusal refusal) {
            throw refusal.fault()
                    .toException("cannot compare " + Messages.describe(a) + " with " + Messages.describe(b));
        }
    }

    /** A fraction in lowest terms. */
    public Exact rationalize(Value value) {
        try {
            return allowance.rationalize(value);
        } catch (Refusal refusal) {
            throw refusal.fault().toException("cannot rationalize " + Messages.describe(value));
        }
    }

    private static Allowance allowance(String amount, String unit) {
        return switch (unit) {
            case "" -> new Allowance(Kind.ABSOLUTE, size(amount));
            case "relative" -> new Allowance(Kind.RELATIVE, size(amount));
            case "%" -> new Allowance(Kind.RELATIVE, size(amount).timesPower(10, -2));
            case "places" -> Allowance.halfUnit(Kind.ABSOLUTE, count(amount, false));
            case "digits" -> Allowance.halfUnit(Kind.DECADE, count(amount, true));
            case "bits" -> Allowance.halfUnit(Kind.BINADE, count(amount, true));
            case "ulps" -> new Allowance(Kind.ULPS, size(amount));
            case "epsilon" -> new Allowance(Kind.EPSILON, size(amount));
            default -> throw BadFormat.because(Spelling.unknown("unit", unit, UNITS));
        };
    }

    private static Magnitude size(String amount) {
        Magnitude size = amount.contains(",") ? null : Rules.amount(amount);
        if (size == null) {
            throw BadFormat.because("it needs a number that is not negative, as in 1e-9, 0.5% or 2 ulps");
        }
        return size;
    }

    private static int count(String amount, boolean positive) {
        BigInteger count = Characters.parseInteger(amount);
        if (count == null || (positive && count.signum() <= 0)) {
            throw BadFormat.because("it needs a whole number" + (positive ? " above zero" : "") + " before its unit");
        }
        Limits.check(count.abs().compareTo(BigInteger.valueOf(Limits.BLOCK_DIGITS)) <= 0, Limits.AMOUNT_TOO_LONG);
        return count.intValue();
    }

    /** The canonical words. */
    @Override
    public String toString() {
        return words;
    }
}
