package dev.numerals.text;

import dev.numerals.Alignment;
import dev.numerals.RepeatStyle;
import dev.numerals.SignStyle;
import dev.numerals.internal.cldr.LocaleSymbols;
import dev.numerals.internal.cldr.Locales;
import java.util.List;
import java.util.Locale;

/** Every symbol that a format writes, with defaults and the locale filled in, and escaped for the notation. */
final class Symbols {
    private static final String ASCII_DIGITS = "0123456789";

    /** These name the base already, so a notation adds no label. */
    private static final List<String> BASE_PREFIXES = List.of("0x", "0o", "0b");

    final Notation notation;
    final Alphabet alphabet;

    final String point;
    /** Known even when it is not written, since well-placed marks are always read. */
    final String group;

    final boolean grouped;
    final Grouping grouping;
    /** How many digits must stand before the first mark for any to be written. */
    final int minimumGrouping;

    final SignStyle signStyle;
    final String plus;
    final String minus;
    final String prefix;
    final String suffix;
    final String nan;
    final String infinity;
    /** Empty if insignificant digits are left out. */
    final String insignificant;

    /** The marker that the format would have without {@code exponent=} and a notation. */
    final String usualExponent;

    final Markup exponent;
    /** The zero of an exponent's decimal digits. */
    final int exponentZero;

    final String baseLabel;

    final RepeatStyle repeatStyle;
    /** What stands around a repeating block; {@link Markup#NONE} for dots and for U+0305. */
    final Markup block;

    final String dots;
    final int repeatCount;

    final Markup fraction;
    final Scale scale;
    final String percent;

    final String fill;
    final boolean fillsWithZeros;
    final Alignment alignment;

    Symbols(Settings settings) {
        notation = settings.choice(Key.NOTATION, Notation.values(), Notation.TEXT);
        LocaleSymbols locale = localeOf(settings);
        alphabet = new Alphabet(settings, locale.digits());

        String rawPoint = settings.text(Key.POINT, locale.point());
        String groupWord = settings.text(Key.GROUP, Settings.BARE);
        boolean ownMark = !groupWord.equals(Settings.BARE) && !groupWord.equals("none");
        String usualGroup = !rawPoint.equals(locale.group()) ? locale.group() : rawPoint.equals(",") ? "." : ",";
        point = notation.escape(rawPoint);
        group = notation.escape(ownMark ? groupWord : usualGroup);
        grouped = !groupWord.equals("none")
                && (settings.hasAny(Key.GROUP, Key.GROUPING)
                        || (settings.has(Key.LOCALE) && locale.primaryGroup() > 0));
        String sizes = settings.text(Key.GROUPING);
        grouping = sizes != null
                ? Grouping.parse(sizes)
                : locale.primaryGroup() > 0
                        ? new Grouping(locale.primaryGroup(), locale.secondaryGroup())
                        : Grouping.THREES;
        minimumGrouping = locale.minimumGrouping();

        signStyle = settings.choice(Key.SIGN, SignStyle.values(), SignStyle.AUTO);
        plus = notation.escape(settings.text(Key.PLUS, locale.plus()));
        minus = symbol(
                settings, Key.MINUS, locale.minus().equals("-") ? notation.minus() : notation.escape(locale.minus()));
        prefix = symbol(settings, Key.PREFIX, "");
        suffix = symbol(settings, Key.SUFFIX, "");
        nan = symbol(settings, Key.NAN, notation.nan());
        boolean followed = settings.has(Key.FILL) || signStyle == SignStyle.TRAILING;
        infinity = symbol(
                settings, Key.INFINITY, followed ? notation.beforeSymbols(notation.infinity()) : notation.infinity());
        String zero = Character.toString(alphabet.glyph(0));
        insignificant = isZero(settings.text(Key.INSIGNIFICANT, "")) ? zero : symbol(settings, Key.INSIGNIFICANT, "");

        usualExponent =
                alphabet.holdsLetter("e") ? "@" : settings.text(Key.CASE, "").equals("upper") ? "E" : "e";
        Markup typeset = notation.exponent(alphabet.base);
        exponent = typeset.open().isEmpty() || settings.has(Key.EXPONENT)
                ? Markup.around(symbol(settings, Key.EXPONENT, usualExponent), "")
                : typeset;
        exponentZero = alphabet.standard ? alphabet.glyph(0) : '0';
        baseLabel = alphabet.size == 10 || BASE_PREFIXES.contains(prefix.toLowerCase(Locale.ROOT))
                ? ""
                : notation.baseLabel(alphabet.size);

        repeatStyle = settings.choice(Key.REPEAT, RepeatStyle.values(), impliedRepeatStyle(settings));
        block = blockOf(settings);
        dots = symbol(settings, Key.REPEAT_SUFFIX, "...");
        repeatCount = settings.integer(Key.REPEAT_COUNT, 3);

        fraction = notation.fraction();
        scale = Scale.of(settings);
        percent = notation.escape("%");

        fillsWithZeros = isZero(settings.text(Key.FILL, ""));
        fill = fillsWithZeros ? zero : symbol(settings, Key.FILL, " ");
        alignment =
                settings.choice(Key.ALIGN, Alignment.values(), fillsWithZeros ? Alignment.INTERNAL : Alignment.RIGHT);
    }

    private static LocaleSymbols localeOf(Settings settings) {
        String tag = settings.text(Key.LOCALE);
        LocaleSymbols locale =
                tag == null ? new LocaleSymbols(".", ",", 3, 3, 1, "+", "-", ASCII_DIGITS) : Locales.find(tag);
        if (locale == null) {
            throw BadFormat.because("unknown locale " + Messages.quote(settings.text(Key.LOCALE, ""))
                    + "; give a CLDR tag, as in locale=de-CH");
        }
        return locale;
    }

    private String symbol(Settings settings, Key key, String otherwise) {
        String given = settings.text(key);
        return given == null ? otherwise : notation.escape(given);
    }

    /** The alphabet's zero, or {@code 0} standing for it. */
    private boolean isZero(String symbol) {
        return (symbol.equals("0") && alphabet.valueOf('0') <= 0)
                || symbol.equals(Character.toString(alphabet.glyph(0)));
    }

    private RepeatStyle impliedRepeatStyle(Settings settings) {
        if (settings.hasAny(Key.REPEAT_BEGIN, Key.REPEAT_END)) {
            return RepeatStyle.BRACKETS;
        }
        return settings.hasAny(Key.REPEAT_SUFFIX, Key.REPEAT_COUNT) ? RepeatStyle.DOTS : notation.repeatStyle();
    }

    private Markup blockOf(Settings settings) {
        if (repeatStyle == RepeatStyle.OVERLINE) {
            return notation.overline();
        }
        boolean parens = repeatStyle == RepeatStyle.PARENS;
        if (!parens && repeatStyle != RepeatStyle.BRACKETS) {
            return Markup.NONE;
        }
        return Markup.around(
                notation.escape(settings.text(Key.REPEAT_BEGIN, parens ? "(" : "<")),
                notation.escape(settings.text(Key.REPEAT_END, parens ? ")" : ">")));
    }

    /** Whether insignificant digits show as something other than zeros. */
    boolean masksDigits() {
        return !insignificant.isEmpty() && !insignificant.equals(Character.toString(alphabet.glyph(0)));
    }
}
