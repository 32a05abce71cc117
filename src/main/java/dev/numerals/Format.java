package dev.numerals;

import dev.numerals.internal.cldr.Letters;
import dev.numerals.internal.engine.CompiledFormat;
import dev.numerals.internal.engine.EngineException;
import dev.numerals.internal.format.Words;
import dev.numerals.internal.profile.ColumnProfile;
import dev.numerals.internal.profile.FormatGuess;
import dev.numerals.internal.round.Decimals;
import dev.numerals.internal.value.Exact;
import dev.numerals.internal.value.Value;
import dev.numerals.internal.value.Values;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How numbers are written and read. A format is immutable and safe to share between threads.
 *
 * <p>It is made from the words that the SQL functions take, from fluent methods, or from both, and prints as its
 * canonical words. {@code Format.of("fix places=2 group")} equals
 * {@code Format.DEFAULT.mode(Mode.FIXED).places(2).group()}. Rarer words have no method: use {@link #with} or
 * {@link #set}.
 *
 * <p>Every method throws {@link NumeralException} for what it refuses.
 *
 * <p>The order of fluent calls matters in three ways:
 *
 * <ul>
 *   <li>Of {@link #shortest}, {@link #free}, {@link #precision}, {@link #places} and {@link #step}, the last one counts.
 *   <li>{@link #locale} drops earlier marks, groups and signs, so call it before {@link #point}, {@link #group()} and
 *       {@link #grouping}.
 *   <li>Each step is checked, so every format along a chain must be valid: {@code point(",").group(".")} is, but
 *       {@code group(".")} alone clashes with the default point. Likewise, {@link #alphabet} goes before a {@link #base}
 *       above 36. {@link #with} takes several words in one step.
 * </ul>
 */
public final class Format {
    /** The empty format: the shortest text that reads back, in base 10, rounding half to even. */
    public static final Format DEFAULT = new Format(CompiledFormat.DEFAULT);

    private final CompiledFormat compiled;

    private Format(CompiledFormat compiled) {
        this.compiled = compiled;
    }

    /**
     * Parses a format.
     *
     * @param words such as {@code "fix places=2 point=, group=."}
     * @return the format
     */
    public static Format of(String words) {
        try {
            return new Format(CompiledFormat.of(words));
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
    }

    /**
     * Adds words, which override earlier ones.
     *
     * @param words such as {@code "places=3"}
     * @return the derived format
     */
    public Format with(String words) {
        try {
            return new Format(compiled.with(words));
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
    }

    /**
     * The mode, such as {@code fix} or {@code sci}.
     *
     * @param mode the shape of the text
     * @return the derived format
     */
    public Format mode(Mode mode) {
        return with(mode == Mode.SIGNIFICANT ? "sig" : mode.name());
    }

    /** {@return this format with {@code short}: the fewest digits that read back, as in 0.1} */
    public Format shortest() {
        return with("short");
    }

    /** {@return this format with {@code free}: every significant digit, as in 0.10000000000000001} */
    public Format free() {
        return with("free");
    }

    /**
     * {@code precision=}: at 3, 1234.5 gives {@code 1.23e3}.
     *
     * @param digits the significant digits, at least 1
     * @return the derived format
     */
    public Format precision(int digits) {
        return with("precision=" + digits);
    }

    /**
     * {@code places=}: at 2, 1234.5 gives {@code 1234.50}.
     *
     * @param places the digits after the point; below zero, the zeros before it
     * @return the derived format
     */
    public Format places(int places) {
        return with("places=" + places);
    }

    /**
     * {@code min_places=}: at 2 and with four places, 1.5 gives {@code 1.50} and 1.23456 gives {@code 1.2346}.
     *
     * @param places the least places, to which trailing zeros are dropped or added after rounding
     * @return the derived format
     */
    public Format minPlaces(int places) {
        return with("min_places=" + places);
    }

    /**
     * {@code step=}: at 0.05, 1234.56 gives {@code 1234.55}.
     *
     * @param step the number, above zero, of which results are multiples
     * @return the derived format
     */
    public Format step(BigDecimal step) {
        return set("step", step.toString());
    }

    /**
     * {@code max_denominator=}: at 100, pi gives {@code 311/99}.
     *
     * @param bound the greatest denominator
     * @return the derived format
     */
    public Format maxDenominator(long bound) {
        return with("max_denominator=" + bound);
    }

    /**
     * {@code round=}: how writing and reading round. It also lets a fraction be read as an integer.
     *
     * @param mode the rounding mode
     * @return the derived format
     */
    public Format rounding(Rounding mode) {
        return set("round", mode.name());
    }

    /**
     * {@code input_round=}: the mode under which a float's shortest text must read back.
     *
     * @param mode the rounding mode of whoever reads the text
     * @return the derived format
     */
    public Format inputRounding(Rounding mode) {
        return set("input_round", mode.name());
    }

    /**
     * {@code input=}: whether a value is taken as exact or approximate.
     *
     * @param input the meaning of a value
     * @return the derived format
     */
    public Format input(Input input) {
        return set("input", input.name());
    }

    /**
     * {@code base=}: at 16, 255 gives {@code FF}.
     *
     * @param base from 2 to 36, or to the length of the alphabet
     * @return the derived format
     */
    public Format base(int base) {
        return with("base=" + base);
    }

    /**
     * {@code alphabet=}: with {@code "ab"}, 5 gives {@code bab}.
     *
     * @param digits one code point for each digit, from zero
     * @return the derived format
     */
    public Format alphabet(String digits) {
        return set("alphabet", digits);
    }

    /**
     * {@code locale=}: for Germany, 1234.5 gives {@code 1.234,5}. The data is CLDR's, and not the JDK's.
     *
     * @param locale the locale, of which the language, script, region and numbering system count
     * @return the derived format
     */
    public Format locale(Locale locale) {
        Locale.Builder known = new Locale.Builder()
                .setLanguage(locale.getLanguage().isEmpty() ? "en" : locale.getLanguage())
                .setScript(locale.getScript())
                .setRegion(locale.getCountry())
                .setUnicodeLocaleKeyword("nu", locale.getUnicodeLocaleType("nu"));
        return set("locale", known.build().toLanguageTag());
    }

    /**
     * {@code point=}: with a comma, 1.5 gives {@code 1,5}.
     *
     * @param mark the decimal mark
     * @return the derived format
     */
    public Format point(String mark) {
        return set("point", mark);
    }

    /** {@return this format with {@code group}: 1234567 gives 1,234,567} */
    public Format group() {
        return with("group");
    }

    /**
     * {@code group=}: with a space, 1234567 gives {@code 1 234 567}.
     *
     * @param mark the group mark, or {@code "none"}
     * @return the derived format
     */
    public Format group(String mark) {
        return set("group", mark);
    }

    /**
     * {@code grouping=}: with 3 and 2, 1234567 gives {@code 12,34,567}.
     *
     * @param sizes the sizes from the point leftwards, of which the last repeats
     * @return the derived format
     */
    public Format grouping(int... sizes) {
        return set("grouping", Arrays.stream(sizes).mapToObj(Integer::toString).collect(Collectors.joining(",")));
    }

    /**
     * {@code sign=}: with parentheses, -3 gives {@code (3)}.
     *
     * @param style where and when the sign shows
     * @return the derived format
     */
    public Format sign(SignStyle style) {
        return set("sign", style.name());
    }

    /**
     * {@code prefix=}: with {@code "$"}, -3 gives {@code -$3}.
     *
     * @param text what stands between the sign and the digits
     * @return the derived format
     */
    public Format prefix(String text) {
        return set("prefix", text);
    }

    /**
     * {@code suffix=}: with {@code " kg"}, 3 gives {@code 3 kg}.
     *
     * @param text what follows the digits
     * @return the derived format
     */
    public Format suffix(String text) {
        return set("suffix", text);
    }

    /**
     * {@code repeat=}: with brackets, 1/3 gives {@code 0.<3>}.
     *
     * @param style how endless digits show
     * @return the derived format
     */
    public Format repeat(RepeatStyle style) {
        return set("repeat", style.name());
    }

    /**
     * {@code width=}: at 5, 12 gives three spaces and {@code 12}. Longer text is never cut.
     *
     * @param width the least length, in code points
     * @return the derived format
     */
    public Format width(int width) {
        return with("width=" + width);
    }

    /**
     * {@code max_width=}: at 4, 1234 is written, and 12345 is a range error. It does not affect reading.
     *
     * @param width the greatest length, in code points
     * @return the derived format
     */
    public Format maxWidth(int width) {
        return with("max_width=" + width);
    }

    /**
     * {@code fill=}: with {@code "*"} and a width of 5, 12 gives {@code ***12}.
     *
     * @param character one code point
     * @return the derived format
     */
    public Format fill(String character) {
        return set("fill", character);
    }

    /**
     * {@code align=}: where the text stands in its width.
     *
     * @param alignment the side that the fill leaves free
     * @return the derived format
     */
    public Format align(Alignment alignment) {
        return set("align", alignment.name());
    }

    /**
     * {@code zero_pad=}: at 5, -12 gives {@code -0012}.
     *
     * @param width the least length, in code points
     * @return the derived format
     */
    public Format zeroPad(int width) {
        return with("zero_pad=" + width);
    }

    /** {@return this format with {@code percent}: 0.125 gives 12.5%} */
    public Format percent() {
        return with("percent");
    }

    /** {@return this format with {@code compact}: 1250000 gives 1.25M} */
    public Format compact() {
        return with("compact");
    }

    /** {@return this format with {@code percent=locale}: 0.125 gives 12,5 % in German and %12,5 in Turkish} */
    public Format localePercent() {
        return with("percent=locale");
    }

    /**
     * {@code compact=}: with {@link CompactStyle#BINARY}, 1536 gives {@code 1.5 KiB}.
     *
     * @param style the abbreviations
     * @return the derived format
     */
    public Format compact(CompactStyle style) {
        return set("compact", style.name());
    }

    /**
     * {@code shift=}: at -3, 1234000 gives {@code 1234}, as in a table of thousands.
     *
     * @param power the text shows the value times ten to this
     * @return the derived format
     */
    public Format shift(int power) {
        return with("shift=" + power);
    }

    /**
     * {@code implied=}: at 2, 123.45 gives {@code 12345}. Writing rounds to the places, and reading refuses a point.
     *
     * @param places how many of the last digits are places, from 0 to 38
     * @return the derived format
     */
    public Format implied(int places) {
        return with("implied=" + places);
    }

    /**
     * {@code implied=} with a currency's minor unit: 1.999 Kuwaiti dinars give {@code 1999}. The places are those of
     * ISO 4217, from a table of our own and not from the JDK.
     *
     * @param currency the currency, of which the code counts
     * @return the derived format
     */
    public Format implied(Currency currency) {
        return set("implied", currency.getCurrencyCode());
    }

    /**
     * {@code currency=}: with euros and a German locale, 1234.5 gives {@code 1.234,50 €}. The symbol and the places
     * are CLDR's, and not the JDK's.
     *
     * @param currency the currency, of which the code counts
     * @return the derived format
     */
    public Format currency(Currency currency) {
        return set("currency", currency.getCurrencyCode());
    }

    /**
     * {@code currency=} with {@code locale=}.
     *
     * @param currency as for {@link #currency(Currency)}
     * @param locale as for {@link #locale}
     * @return the derived format
     */
    public Format currency(Currency currency, Locale locale) {
        return locale(locale).currency(currency);
    }

    /**
     * {@code currency_style=}: how the currency is named.
     *
     * @param style its symbol, its narrow symbol or its code
     * @return the derived format
     */
    public Format currencyStyle(CurrencyStyle style) {
        return set("currency_style", style.name());
    }

    /**
     * {@code notation=}: with {@code "latex"} in scientific mode, 1500 gives <code>1.5\times10^{3}</code>.
     *
     * @param name {@code text}, {@code html}, {@code latex} or {@code unicode}
     * @return the derived format
     */
    public Format notation(String name) {
        return set("notation", name);
    }

    /** {@return this format with {@code spell}: 42 gives forty-two} */
    public Format spell() {
        return with("spell");
    }

    /** {@return this format with {@code cheque}: 12.07 gives twelve and 07/100. Outside English, {@link #set} its word} */
    public Format cheque() {
        return with("cheque");
    }

    /** {@return this format with {@code ordinal}: 22 gives 22nd} */
    public Format ordinal() {
        return with("ordinal");
    }

    /** {@return this format with {@code roman}: 14 gives XIV} */
    public Format roman() {
        return with("roman");
    }

    /** {@return this format with {@code lenient}: it also reads ($1,234.50) and 1.234,50 €} */
    public Format lenient() {
        return with("lenient");
    }

    /** {@return this format with {@code scale_words}: it is lenient, and also reads 2.7 million and 68 Lakh} */
    public Format scaleWords() {
        return with("scale_words");
    }

    /** {@return this format with {@code notes}: it is lenient, and reads past footnote marks such as [3]} */
    public Format notes() {
        return with("notes");
    }

    /** {@return this format with {@code flags}: it is lenient, and reads past Eurostat's observation flags} */
    public Format flags() {
        return with("flags");
    }

    /** {@return this format with {@code amount}: it is lenient, but refuses what is more often a code or a date} */
    public Format amount() {
        return with("amount");
    }

    /**
     * {@code unit=}, which adds to those given earlier and makes the format lenient.
     *
     * @param text what may stand before or after the amount when reading, such as {@code rooms}
     * @return the derived format
     */
    public Format unit(String text) {
        return set("unit", text);
    }

    /**
     * Gives what lenient reading takes off a text, as SQL's {@code numeral_part} does.
     *
     * @param text the text to read
     * @param part {@code currency}, {@code unit}, {@code bound}, {@code note} or {@code flag}
     * @return the part; empty if the text has none, or does not read
     */
    public Optional<String> part(CharSequence text, String part) {
        try {
            return Optional.ofNullable(compiled.part(text.toString(), CompiledFormat.partNamed(part)));
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
    }

    /** {@return this format with {@code bounds}: it is lenient, and reads ca. 450 and 3000+ as the number stated} */
    public Format bounds() {
        return with("bounds");
    }

    /**
     * {@code zero=}: with {@code "-"}, 0 gives a dash, and a dash reads as 0.
     *
     * @param text what stands for a result that shows as zero
     * @return the derived format
     */
    public Format zero(String text) {
        return set("zero", text);
    }

    /**
     * Guesses the format of a column of text, as SQL's {@code numeral_guess_format} does.
     *
     * @param column the cells, in any order; those that are null are skipped
     * @return a lenient format that reads them; empty if there are none
     */
    public static Optional<Format> guess(Iterable<? extends @Nullable CharSequence> column) {
        ColumnProfile profile = new ColumnProfile();
        for (CharSequence cell : column) {
            if (cell != null) {
                profile.add(cell.toString());
            }
        }
        return Optional.ofNullable(FormatGuess.of(profile)).map(Format::of);
    }

    /**
     * Sets any word that takes a value. The value stays a value whatever it holds, so it may come from a user.
     *
     * @param word the name, such as {@code minus}
     * @param value the text after the equals sign, without quotes
     * @return the derived format
     */
    public Format set(String word, String value) {
        if (!word.chars().allMatch(c -> c == '_' || Letters.isLetter(c))) {
            throw new NumeralException(NumeralException.Kind.FORMAT, "set takes the name of one word");
        }
        return with(word + "=" + Words.quote(value));
    }

    /**
     * Writes a double.
     *
     * @param value any double
     * @return its text
     */
    public String write(double value) {
        try {
            return compiled.write(value);
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
    }

    /**
     * Writes a float, with the digits of a float.
     *
     * @param value any float
     * @return its text
     */
    public String write(float value) {
        return textOf(Values.of(value));
    }

    /**
     * Writes an integer.
     *
     * @param value any long
     * @return its text
     */
    public String write(long value) {
        return textOf(Values.of(value));
    }

    /**
     * Writes a number.
     *
     * @param value a boxed primitive, BigDecimal, BigInteger, {@link Rational} or {@link BinaryFloat}
     * @return its text
     */
    public String write(Number value) {
        return textOf(NumberType.valueOf(value));
    }

    /**
     * Writes a numeral, in this format's base.
     *
     * @param value an exact or approximate numeral
     * @return its text
     */
    public String write(Numeral value) {
        return textOf(value.value());
    }

    /**
     * Writes a value of a caller's own type.
     *
     * @param <T> the class of the value
     * @param value the value
     * @param type its description
     * @return its text
     */
    public <T> String write(T value, NumberType<T> type) {
        return textOf(type.toValue(value));
    }

    /**
     * Writes a number to a stream. If the number is refused, nothing is appended. For a builder, see {@link #appendTo}.
     *
     * @param <A> the class of the destination
     * @param value as for {@link #write(Number)}
     * @param out the destination
     * @return the destination
     * @throws IOException if the destination throws it
     */
    public <A extends Appendable> A writeTo(Number value, A out) throws IOException {
        out.append(write(value));
        return out;
    }

    /**
     * Writes a number to a builder, with no checked exception. If the number is refused, nothing is appended.
     *
     * @param value as for {@link #write(Number)}
     * @param out the destination
     * @return the destination
     */
    public StringBuilder appendTo(Number value, StringBuilder out) {
        return out.append(write(value));
    }

    /**
     * Rounds a number as {@link #write(Number)} would.
     *
     * @param value as for {@link #write(Number)}
     * @return the value that the text would show, to 34 digits if its decimal digits do not end
     */
    public BigDecimal round(Number value) {
        try {
            return Values.toBigDecimal(compiled.roundToDecimal(NumberType.valueOf(value)));
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
    }

    /**
     * Converts a number: an approximate one to the simplest value that it stands for, and an exact one to itself,
     * rounded only if the type cannot hold it.
     *
     * @param <T> the class of the result
     * @param value as for {@link #write(Number)}
     * @param type the type of the result
     * @return the value in that type
     */
    public <T> T convert(Number value, NumberType<T> type) {
        return type.convert(compiled, NumberType.valueOf(value));
    }

    /**
     * Reads the whole text as a value of a type.
     *
     * @param <T> the class of the result
     * @param text the text
     * @param type the type of the result
     * @return the value; null only if {@code lenient} or {@code null=} takes the text for no value
     */
    public <T> @Nullable T read(CharSequence text, NumberType<T> type) {
        return type.read(compiled, text.toString());
    }

    /**
     * Reads as {@link #read} does, at no extra cost for bad text.
     *
     * @param <T> the class of the result
     * @param text the text
     * @param type the type of the result
     * @return the value; empty for any fault of the text, and for no value
     */
    public <T> Optional<T> tryRead(CharSequence text, NumberType<T> type) {
        return Optional.ofNullable(type.tryRead(compiled, text.toString()));
    }

    /**
     * Says why text does not read.
     *
     * @param text the text
     * @param type the type to read it as
     * @return the message that {@link #read} would throw; empty if it would not
     */
    public Optional<String> error(CharSequence text, NumberType<?> type) {
        return Optional.ofNullable(type.error(compiled, text.toString()));
    }

    /**
     * Reads a decimal as {@code new BigDecimal(text, context)} would: the context rounds, and the format's own precision
     * and rounding do not.
     *
     * @param text the text
     * @param context the precision and the rounding mode
     * @return the value; null only if the text stands for no value
     */
    public @Nullable BigDecimal readDecimal(CharSequence text, MathContext context) {
        Value value = readExact(text, "decimal", exact -> Decimals.under(exact, context));
        return value == null ? null : Values.toBigDecimal(value);
    }

    /**
     * Reads the digits that the text shows, in this format's base. With {@code input=approx} the numeral is approximate
     * and keeps its trailing zeros.
     *
     * @param text the text
     * @return the numeral; null only if the text stands for no value
     */
    public @Nullable Numeral readNumeral(CharSequence text) {
        return readExact(
                text, "numeral", exact -> Numeral.of(exact, compiled.base(), compiled.takesDigitsAsApproximate()));
    }

    private String textOf(Value value) {
        try {
            return compiled.write(value);
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
    }

    private <T> @Nullable T readExact(CharSequence text, String type, Function<Exact, T> make) {
        try {
            return compiled.readExact(text.toString(), type, make);
        } catch (EngineException refusal) {
            throw new NumeralException(refusal);
        }
    }

    /** Two formats are equal when their canonical words are. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Format that && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** {@return the canonical words, from which {@link #of} makes an equal format} */
    @Override
    public String toString() {
        return compiled.toString();
    }
}
