package dev.numerals.internal.write;

import dev.numerals.internal.format.Affixes;
import dev.numerals.internal.format.AlignChoice;
import dev.numerals.internal.format.FormatSpec;
import dev.numerals.internal.format.FormatWord;
import dev.numerals.internal.format.ModeChoice;
import dev.numerals.internal.format.Scale;
import dev.numerals.internal.format.SignChoice;
import dev.numerals.internal.format.Symbols;
import dev.numerals.internal.format.WordSet;
import dev.numerals.internal.math.Longs;
import dev.numerals.internal.math.Register;
import dev.numerals.internal.math.RoundMode;
import dev.numerals.internal.round.Decimals;
import dev.numerals.internal.round.DigitRule;
import dev.numerals.internal.round.FastRounder;
import dev.numerals.internal.round.InputMode;
import dev.numerals.internal.value.FloatKind;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of writing, for everyday formats such as {@code ($1,234.50)} and {@code 1.2e6}. It fills the end of a
 * byte array with UTF-8, from the right and straight from a {@code long}, and gives the index at which the text starts.
 */
public final class FastWriter {
    public static final int DECLINED = -1;

    /** An array of this length holds the text of any format that the path accepts. */
    public static final int ROOM = 256;

    /** The words that it knows, or that say nothing about the text of a finite value whose digits end. */
    private static final WordSet WORDS = WordSet.of(
                    FormatWord.INT_DIGITS,
                    FormatWord.MAX_LEADING,
                    FormatWord.MAX_TRAILING,
                    FormatWord.SHORT,
                    FormatWord.FREE,
                    FormatWord.PRECISION,
                    FormatWord.PLACES,
                    FormatWord.ROUND,
                    FormatWord.INPUT_ROUND,
                    FormatWord.INPUT,
                    FormatWord.LOCALE,
                    FormatWord.POINT,
                    FormatWord.GROUP,
                    FormatWord.GROUPING,
                    FormatWord.NEGATIVE_ZERO,
                    FormatWord.PLUS,
                    FormatWord.MINUS,
                    FormatWord.EXPONENT,
                    FormatWord.PREFIX,
                    FormatWord.SUFFIX,
                    FormatWord.NAN,
                    FormatWord.INFINITY,
                    FormatWord.CASE,
                    FormatWord.CASE_SENSITIVE,
                    FormatWord.REPEAT,
                    FormatWord.PERCENT,
                    FormatWord.MIN_PLACES,
                    FormatWord.SHIFT,
                    FormatWord.CURRENCY,
                    FormatWord.CURRENCY_STYLE,
                    FormatWord.ZERO,
                    FormatWord.WIDTH,
                    FormatWord.FILL,
                    FormatWord.LENIENT,
                    FormatWord.CR,
                    FormatWord.FORTRAN,
                    FormatWord.NULL,
                    FormatWord.SCALE_WORDS,
                    FormatWord.NOTES,
                    FormatWord.FLAGS,
                    FormatWord.BOUNDS)
            .and(
                    FormatWord.MODE,
                    List.of(
                            ModeChoice.GENERAL,
                            ModeChoice.FIXED,
                            ModeChoice.SIGNIFICANT,
                            ModeChoice.SCIENTIFIC,
                            ModeChoice.ENGINEERING))
            .and(
                    FormatWord.SIGN,
                    List.of(
                            SignChoice.AUTO,
                            SignChoice.ALWAYS,
                            SignChoice.SPACE,
                            SignChoice.PARENS,
                            SignChoice.TRAILING,
                            SignChoice.ACCOUNTING))
            .and(
                    FormatWord.ALIGN,
                    List.of(AlignChoice.RIGHT, AlignChoice.LEFT, AlignChoice.CENTER, AlignChoice.INTERNAL));

    /** The most places, and the most integer digits, that it writes. */
    private static final int MOST_DIGITS = 19;

    /** Room for that many digits with one-byte marks or an exponent, and a minus. */
    private static final int BARE_ROOM = 32;

    /** And for the symbols of most formats. */
    private static final int USUAL_ROOM = 48;

    private static final char STAND_IN = '\0';

    private final ScaledRounder rounder;
    private final DigitRule rule;
    private final PointRule pointRule;
    private final ByteLayout layout;
    private final int power;
    private final int minPlaces;
    private final boolean hasZeroWord;
    private final int room;
    private final boolean ascii;
    private final Scale.Form form;

    /** For a String beyond ASCII, adding the symbols to ASCII digits is quicker than decoding UTF-8. Null if unfit. */
    private final @Nullable ByteLayout digitsAlone;

    private final char wideGroup;

    FastWriter(FormatSpec spec, Symbols symbols, ScaledRounder rounder, PointRule pointRule) {
        minPlaces = spec.get(FormatWord.MIN_PLACES, DigitLayout.AS_ROUNDED);
        int width = spec.get(FormatWord.WIDTH, 0);
        hasZeroWord = symbols.zero != null;
        this.rounder = rounder;
        this.pointRule = pointRule;
        rule = rounder.unscaledRule();
        form = symbols.scales.unit().onlyForm();
        layout = new ByteLayout(symbols, form, symbols.group, width);
        power = symbols.scales.unit().power();
        room = room(spec, symbols);
        ascii = layout.isAscii();
        wideGroup = symbols.group.length() == 1 && symbols.group.charAt(0) >= 0x80 ? symbols.group.charAt(0) : STAND_IN;
        ByteLayout bare = ascii
                ? layout
                : new ByteLayout(
                        symbols,
                        new Scale.Form(Affixes.NONE, Affixes.NONE),
                        wideGroup == STAND_IN ? symbols.group : String.valueOf(STAND_IN),
                        0);
        digitsAlone = !ascii
                        && width == 0
                        && bare.isAscii()
                        && symbols.point.indexOf(STAND_IN) < 0
                        && symbols.exponent.open().indexOf(STAND_IN) < 0
                ? bare
                : null;
    }

    static boolean accepts(FormatSpec spec, Symbols symbols) {
        return WORDS.covers(spec)
                && symbols.alphabet.glyph(0) == '0'
                && BytePadding.accepts(symbols)
                && room(spec, symbols) <= ROOM;
    }

    private static int room(FormatSpec spec, Symbols symbols) {
        return BARE_ROOM + spec.get(FormatWord.WIDTH, 0) + ByteLayout.extraBytes(symbols, MOST_DIGITS);
    }

    /** Rounds an exact decimal in place. Like the next, it declines with false where that might refuse. */
    public boolean roundDecimal(Register value) {
        return rule.input() != InputMode.APPROX
                && rule.rounding() != RoundMode.NONE
                && FastRounder.roundDecimal(value, rule);
    }

    /** Rounds the float with these bits, which go to the sign's. */
    public boolean roundFloat(FloatKind kind, boolean negative, long magnitudeBits, Register into) {
        if (rule.input() != InputMode.STORED || rule.rounding() == RoundMode.NONE || !kind.isFinite(magnitudeBits)) {
            return false;
        }
        into.negative = negative;
        return FastRounder.roundFloat(
                kind, kind.significandOf(magnitudeBits), kind.exponentOf(magnitudeBits), rule, into);
    }

    /** Brings a rounded value into the decimal type, in place. */
    public boolean toDecimal(Register rounded) {
        return minPlaces == DigitLayout.AS_ROUNDED && Decimals.writeOutZeros(rounded);
    }

    /** Writes a rounded value. Takes {@code floatZero} as true for a float that stores zero. */
    public int write(Register rounded, boolean fromFloat, boolean floatZero, byte[] out) {
        return print(layout, rounded, fromFloat, floatZero, out);
    }

    /** The text of a double; null if it declines. */
    public @Nullable String write(double value) {
        long bits = Double.doubleToRawLongBits(value);
        Register small = new Register();
        return roundFloat(FloatKind.DOUBLE, bits < 0, bits & Long.MAX_VALUE, small)
                ? write(small, true, value == 0)
                : null;
    }

    /** The text of a value that is rounded already; null if it declines. */
    @Nullable
    String write(Register rounded, boolean fromFloat, boolean floatZero) {
        if (digitsAlone != null) {
            return assemble(digitsAlone, rounded, fromFloat, floatZero);
        }

        byte[] out = newBuffer();
        int start = print(layout, rounded, fromFloat, floatZero, out);
        if (start == DECLINED) {
            return null;
        }
        return ascii ? asciiText(out, start) : new String(out, start, out.length - start, StandardCharsets.UTF_8);
    }

    /** An array of a constant size is cheaper to make. */
    private byte[] newBuffer() {
        return room <= USUAL_ROOM ? new byte[USUAL_ROOM] : new byte[ROOM];
    }

    private @Nullable String assemble(ByteLayout bare, Register rounded, boolean fromFloat, boolean floatZero) {
        byte[] out = newBuffer();
        int start = print(bare, rounded, fromFloat, floatZero, out);
        if (start == DECLINED) {
            return null;
        }
        Affixes around = form.affixes(rounder.showsMinus(rounded.negative, rounded.digits == 0, floatZero));
        return around.before()
                .concat(asciiText(out, start).replace(STAND_IN, wideGroup))
                .concat(around.after());
    }

    @SuppressWarnings("deprecation") // The one constructor that takes bytes without asking a charset.
    private static String asciiText(byte[] bytes, int start) {
        return new String(bytes, 0, start, bytes.length - start);
    }

    private int print(ByteLayout by, Register rounded, boolean fromFloat, boolean floatZero, byte[] out) {
        long digits = rounded.digits;
        if (digits == 0) {
            int places = minPlaces != DigitLayout.AS_ROUNDED
                    ? minPlaces
                    : (int) Math.max(0, -rounder.zeroPosition(rounded.exponent, power));
            return !hasZeroWord
                            && places <= MOST_DIGITS
                            && pointRule.leadingDigits(1, 1, 0, fromFloat) == PointRule.POSITIONAL
                    ? by.positional(rounder.showsMinus(rounded.negative, true, floatZero), 0, places, out)
                    : DECLINED;
        }
        int exponent = rounded.exponent - power;
        int count = Longs.digitCount(digits);
        int order = count + exponent;
        int leading = pointRule.leadingDigits(order, count, 0, fromFloat);
        if (leading != PointRule.POSITIONAL) {
            return leading > count || minPlaces != DigitLayout.AS_ROUNDED || !by.hasPlainExponent()
                    ? DECLINED
                    : by.scientific(rounded.negative, digits, count - leading, order - leading, out);
        }
        if (minPlaces != DigitLayout.AS_ROUNDED) {
            return withLeastPlaces(by, rounded.negative, digits, exponent, order, out);
        }
        if (exponent <= 0) {
            return -exponent > MOST_DIGITS ? DECLINED : by.positional(rounded.negative, digits, -exponent, out);
        }
        return order < MOST_DIGITS
                ? by.positional(rounded.negative, digits * Longs.powerOfTen(exponent), 0, out)
                : DECLINED;
    }

    private int withLeastPlaces(ByteLayout by, boolean negative, long digits, int exponent, int order, byte[] out) {
        long kept = digits;
        int places = -exponent;
        for (; places > minPlaces && kept % 10 == 0; places--) {
            kept /= 10;
        }
        if (Math.max(places, minPlaces) > MOST_DIGITS || (places < minPlaces && order + minPlaces >= MOST_DIGITS)) {
            return DECLINED;
        }
        return places >= minPlaces
                ? by.positional(negative, kept, places, out)
                : by.positional(negative, kept * Longs.powerOfTen(minPlaces - places), minPlaces, out);
    }
}
