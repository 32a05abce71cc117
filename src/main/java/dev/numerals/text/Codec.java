package dev.numerals.text;

import dev.numerals.Input;
import dev.numerals.Mode;
import dev.numerals.NumeralException;
import dev.numerals.digits.Converter;
import dev.numerals.digits.DigitRule;
import dev.numerals.digits.Exact;
import dev.numerals.digits.Fault;
import dev.numerals.digits.Finite;
import dev.numerals.digits.Limits;
import dev.numerals.digits.NonFinite;
import dev.numerals.digits.Refusal;
import dev.numerals.digits.Result;
import dev.numerals.digits.Value;
import dev.numerals.digits.ValueType;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A format made ready for use: the engine's one door, for the Java API and the SQL functions alike. */
public final class Codec {
    public static final Codec DEFAULT = new Codec(new Settings());

    private static final Fault NO_DIGITS = Fault.range("it has no digits");
    private static final Fault SPELLED_AS_DIGITS =
            Fault.range("its word would read as a number in this format; give another with nan= or infinity=");

    /** The digit counts whose derived formats are kept. */
    private static final int LEAST_KEPT = -9;

    private static final int MOST_KEPT = 38;

    private static final Cache<Codec> CACHE = new Cache<>(256) {
        @Override
        Codec compute(String words) {
            return DEFAULT.with(words);
        }
    };

    private final Settings settings;
    private final String words;
    private final Syntax syntax;
    private final TextReader reader;
    private final TextWriter writer;
    private final Converter converter;

    /** Filled without a lock: a codec's fields are final, so a race costs only a second copy. */
    private final @Nullable Codec[] byDigits = new Codec[MOST_KEPT - LEAST_KEPT + 1];

    private Codec(Settings settings) {
        this(settings, Syntax.of(settings), null);
        for (NonFinite special : List.of(NonFinite.NAN, NonFinite.infinity(false), NonFinite.infinity(true))) {
            Key key = special == NonFinite.NAN ? Key.NAN : Key.INFINITY;
            if (settings.has(key) && !readsBack(special)) {
                throw BadFormat.clash(key.word, "the format's other text", "it would read as something else");
            }
        }
    }

    private Codec(Settings settings, Syntax syntax, @Nullable TextReader shared) {
        Clashes.checkPrecision(settings);
        this.settings = settings;
        this.syntax = syntax;
        words = settings.toString();
        reader = shared != null ? shared : new TextReader(settings, syntax);
        BigInteger maxDenominator = Rules.maxDenominator(settings);
        DigitRule rule = Rules.digitRule(settings, syntax.symbols().alphabet.base);
        writer = new TextWriter(settings, syntax.symbols(), rule, maxDenominator);
        converter = new Converter(writer.unscaledRule(), maxDenominator, settings.has(Key.ROUND));
    }

    public static Codec of(String words) {
        return words.isEmpty() ? DEFAULT : CACHE.get(words);
    }

    /** This format, followed by more words. */
    public Codec with(String more) {
        try {
            Codec derived = new Codec(FormatParser.parse(settings, more));
            // So that the canonical words are always a format themselves.
            Limits.check(!Limits.exceeds(derived.words, Limits.FORMAT_LENGTH), FormatParser.TOO_LONG);
            return derived;
        } catch (Refusal refusal) {
            throw Messages.error("bad format", more, refusal.fault());
        }
    }

    /** With SQL's {@code digits} argument: places in mode {@code fix}, and else significant digits. */
    public Codec withDigits(int digits) {
        if (digits < LEAST_KEPT || digits > MOST_KEPT) {
            return deriveWithDigits(digits);
        }
        Codec derived = byDigits[digits - LEAST_KEPT];
        if (derived == null) {
            derived = deriveWithDigits(digits);
            byDigits[digits - LEAST_KEPT] = derived;
        }
        return derived;
    }

    private Codec deriveWithDigits(int digits) {
        String word = (settings.mode() == Mode.FIXED ? "places=" : "precision=") + digits;
        try {
            return new Codec(FormatParser.parse(settings, word), syntax, reader);
        } catch (Refusal refusal) {
            throw refusal.fault().toException("bad digit count " + digits);
        }
    }

    /** The base in which values are rounded. */
    public int base() {
        return syntax.symbols().alphabet.base;
    }

    public boolean takesDigitsAsApproximate() {
        return writer.unscaledRule().input() == Input.APPROX;
    }

    public String write(Value value) {
        try {
            if (value instanceof Finite finite) {
                return writer.write(finite);
            }
            Limits.check(readsBack((NonFinite) value), SPELLED_AS_DIGITS);
            return writer.write((NonFinite) value);
        } catch (Refusal refusal) {
            throw refusal.fault().toException("cannot write " + Messages.describe(value));
        }
    }

    /** True also if the word is read as no value, which is what {@code nan=NA null=NA} asks for. */
    private boolean readsBack(NonFinite special) {
        Result read = parse(writer.write(special));
        return read == special || read == Result.Missing.MISSING;
    }

    /** The value that {@link #write} would show, in the decimal type. */
    public Finite roundToDecimal(Value value) {
        try {
            if (value instanceof Finite finite) {
                return writer.roundToDecimal(finite);
            }
            throw new Refusal(NO_DIGITS);
        } catch (Refusal refusal) {
            throw refusal.fault().toException("cannot round " + Messages.describe(value));
        }
    }

    /** The exact value that the text shows. It never throws. */
    public Result parse(String text) {
        try {
            return reader.read(text);
        } catch (Refusal refusal) {
            return refusal.fault();
        }
    }

    /** The value of the type that the text shows. It never throws. */
    public Result read(String text, ValueType type) {
        try {
            Result exact = reader.read(text);
            return exact instanceof Value value ? converter.fit(value, type) : exact;
        } catch (Refusal refusal) {
            return refusal.fault();
        }
    }

    /** The value, or null for text that stands for none. */
    public @Nullable Value readOrThrow(String text, ValueType type) {
        Result result = read(text, type);
        if (result instanceof Fault fault) {
            throw explain(text, type.toString(), fault);
        }
        return result instanceof Value value ? value : null;
    }

    /** What a function makes of the exact value that the text shows, or null for text that stands for none. */
    public <T> @Nullable T readExact(String text, String type, Function<Exact, T> make) {
        Result result = parse(text);
        try {
            if (result instanceof Finite finite) {
                return make.apply(finite.exact());
            }
        } catch (Refusal refusal) {
            result = refusal.fault();
        }
        if (result == Result.Missing.MISSING) {
            return null;
        }
        throw explain(text, type, result instanceof Fault fault ? fault : NO_DIGITS);
    }

    /** A number given as text where a value is expected. */
    public static Value valueOf(String text) {
        Result result = DEFAULT.parse(text);
        if (result instanceof Finite finite && !QuantityReader.keptExponent(finite)) {
            result = Limits.EXPONENT_TOO_LARGE;
        }
        if (result instanceof Fault fault) {
            throw Messages.error("cannot take the value", text, fault);
        }
        return (Value) result;
    }

    public Value convert(Value value, ValueType type) {
        Result result;
        try {
            result = converter.convert(value, type);
        } catch (Refusal refusal) {
            result = refusal.fault();
        }
        if (result instanceof Fault fault) {
            throw fault.toException("cannot convert " + Messages.describe(value) + " to " + type);
        }
        return (Value) result;
    }

    /** The error for a fault of the text. */
    public NumeralException explain(String text, String type, Fault fault) {
        return new NumeralException(fault.kind(), message(text, type, fault));
    }

    /** Its message alone, with the words that would read the text, if any would. */
    public String message(String text, String type, Fault fault) {
        return "cannot read " + Messages.quote(text) + " as " + type + ": " + Messages.cause(text, fault)
                + Hints.suggest(this, text, fault);
    }

    /** The canonical words. */
    @Override
    public String toString() {
        return words;
    }
}
