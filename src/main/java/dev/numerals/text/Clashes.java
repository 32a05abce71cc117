package dev.numerals.text;

import dev.numerals.Alignment;
import dev.numerals.Mode;

/** Words that cannot be used together, or in that form. Symbols that look alike are the business of {@link Slot}. */
final class Clashes {
    private Clashes() {}

    static void checkSymbols(Settings settings, Symbols symbols) {
        checkScale(settings, symbols);
        checkFill(settings, symbols);
        checkAffixes(symbols);
        checkVisible(Key.POINT, symbols.point, settings);
        checkVisible(Key.NAN, symbols.nan, settings);
        checkVisible(Key.INFINITY, symbols.infinity, settings);
        checkVisible(Key.INSIGNIFICANT, symbols.insignificant, settings);
        checkVisible(Key.REPEAT_SUFFIX, symbols.dots, settings);
        if (settings.hasAny(Key.REPEAT_BEGIN, Key.REPEAT_END) && !symbols.block.equals(Markup.NONE)) {
            checkVisible(Key.REPEAT_BEGIN, symbols.block.open(), settings);
            if (!settings.text(Key.REPEAT_END, "").isEmpty()) {
                checkVisible(Key.REPEAT_END, symbols.block.close(), settings);
            }
        }
        if (symbols.group.isEmpty() || symbols.exponent.open().isEmpty()) {
            throw BadFormat.clash("an invisible group or exponent", "the notation", "it would leave nothing");
        }
        for (int value = 0; !symbols.alphabet.standard && value < symbols.alphabet.size; value++) {
            int glyph = symbols.alphabet.glyph(value);
            if (glyph < 0x80 && symbols.notation.escape(glyph).length() > 1) {
                String digit = "the digit " + Messages.quote(Character.toString(glyph));
                throw BadFormat.clash(digit, "the notation", "it would have to be escaped");
            }
        }
    }

    /** The clashes that SQL's {@code digits} argument can bring about. */
    static void checkPrecision(Settings settings) {
        if (settings.has(Key.COMPACT) && (settings.has(Key.STEP) || settings.integer(Key.PLACES, 0) < 0)) {
            throw BadFormat.clash("compact", "step= and negative places", "a rounded value could lose all its digits");
        }
        if (settings.has(Key.MAX_DENOMINATOR)
                && settings.writesFractions()
                && settings.hasAny(Key.PRECISION, Key.PLACES, Key.STEP)) {
            throw BadFormat.clash(
                    "max_denominator", "precision=, places= and step=", "the value would be rounded twice");
        }
    }

    private static void checkScale(Settings settings, Symbols symbols) {
        if (settings.has(Key.PERCENT) && settings.has(Key.COMPACT)) {
            throw BadFormat.clash("percent", "compact", "a number has one scale");
        }
        if (symbols.scale != Scale.NONE && symbols.alphabet.size != 10) {
            throw BadFormat.clash(settings.has(Key.PERCENT) ? "percent" : "compact", "the base", "it needs base 10");
        }
        Mode mode = settings.mode();
        if (symbols.scale == Scale.COMPACT && mode != Mode.GENERAL && mode != Mode.FIXED && mode != Mode.SIGNIFICANT) {
            throw BadFormat.clash("compact", "the mode", "it needs gen, fix or sig");
        }
    }

    private static void checkFill(Settings settings, Symbols symbols) {
        String fill = settings.text(Key.FILL, " ");
        if (fill.codePointCount(0, fill.length()) != 1 || symbols.fill.isEmpty()) {
            throw BadFormat.because("fill needs exactly one character");
        }
        if (symbols.fillsWithZeros && symbols.alignment != Alignment.INTERNAL) {
            throw BadFormat.clash("a fill of zeros", "align=", "zeros must follow the sign, as align=internal has it");
        }
        if (symbols.fillsWithZeros
                && settings.writesFractions()
                && !symbols.fraction.open().isEmpty()) {
            throw BadFormat.clash("a fill of zeros", "a typeset fraction", "the zeros would stand outside it");
        }
    }

    /** C's octal prefix aside, a decimal digit next to the number would pass for a part of it. */
    private static void checkAffixes(Symbols symbols) {
        String prefix = symbols.prefix;
        if (!prefix.isEmpty()
                && !prefix.equals("0")
                && Characters.zeroOf(prefix.codePointBefore(prefix.length())) >= 0) {
            throw BadFormat.clash("prefix " + Messages.quote(prefix), "the digits", "it ends in one");
        }
        if (!symbols.suffix.isEmpty() && Characters.zeroOf(symbols.suffix.codePointAt(0)) >= 0) {
            throw BadFormat.clash("suffix " + Messages.quote(symbols.suffix), "the digits", "it begins with one");
        }
    }

    private static void checkVisible(Key key, String symbol, Settings settings) {
        if (settings.has(key) && (symbol.isEmpty() || EdgeSyntax.hasBlankEnd(symbol))) {
            throw BadFormat.clash(key.word, "the white space around a number", "it cannot begin or end with any");
        }
    }
}
