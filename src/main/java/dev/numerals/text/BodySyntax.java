package dev.numerals.text;

import dev.numerals.Mode;
import dev.numerals.RepeatStyle;
import java.util.ArrayList;
import java.util.List;

/**
 * What the reader accepts between the first digit and the last: the format's own symbols, which must not clash, and
 * then the usual ones wherever there is room for them.
 */
final class BodySyntax {
    final Symbols symbols;
    final Marks marks;
    final Markup[] exponents;
    final Markup[] blocks;
    final String[] dots;
    final boolean overline;
    final Markup[] fractions;
    final boolean mixed;

    /** Whether the text may be dirty, so that a slash may be no fraction bar. */
    final boolean distrustsSlashes;

    /** Empty unless insignificant digits show as a symbol. */
    final String mask;

    private final Slot afterInteger;
    private final Slot afterFraction;

    BodySyntax(Settings settings, Symbols symbols) {
        this.symbols = symbols;
        afterInteger = new Slot(symbols.alphabet, false);
        afterFraction = new Slot(symbols.alphabet, false);
        mixed = settings.mode() == Mode.MIXED;
        distrustsSlashes = settings.has(Key.LENIENT);
        mask = symbols.masksDigits() ? symbols.insignificant : "";
        requireOwnSymbols(settings);

        boolean readsGroups = symbols.grouped || addUnwrittenGroup();
        marks = new Marks(symbols.point, readsGroups ? symbols.group : "", symbols.grouping, false);
        exponents = exponents(settings);
        blocks = blocks();
        dots = dots();
        overline = writesOverline() || afterFraction.hasRoomFor(String.valueOf(Characters.OVERLINE));
        fractions = fractions(settings.writesFractions());
    }

    private void requireOwnSymbols(Settings settings) {
        afterInteger.require("point", symbols.point);
        requireAfterDigits("exponent", symbols.exponent.open());
        requireAfterDigits("insignificant", mask);
        requireAfterDigits("the base", symbols.baseLabel);
        if (settings.writesFractions()) {
            requireAfterDigits("the fraction bar", symbols.fraction.middle());
            requireAfterDigits("the fraction", symbols.fraction.open());
        }
        if (symbols.grouped) {
            for (String mark : Marks.kindsOf(symbols.group)) {
                afterInteger.require("group", mark);
            }
        }
        // The reader tells a gap from a space between groups by the bar that follows.
        if (mixed && !(symbols.grouped && Marks.isSpace(symbols.group))) {
            requireAfterDigits("the gap of mixed", symbols.notation.gapInMixed());
        }
        afterFraction.require("repeat_begin", symbols.block.open());
        new Slot(symbols.alphabet, false).require("repeat_end", symbols.block.close());
        if (symbols.repeatStyle == RepeatStyle.DOTS) {
            afterFraction.require("repeat_suffix", symbols.dots);
        } else if (writesOverline()) {
            afterFraction.require("the overline", String.valueOf(Characters.OVERLINE));
        }
    }

    private boolean addUnwrittenGroup() {
        List<String> kinds = Marks.kindsOf(symbols.group);
        for (String mark : kinds) {
            if (!afterInteger.hasRoomFor(mark)) {
                return false;
            }
        }
        afterInteger.note("group", symbols.group);
        return true;
    }

    private boolean writesOverline() {
        return symbols.repeatStyle == RepeatStyle.OVERLINE
                && symbols.block.open().isEmpty();
    }

    private void requireAfterDigits(String name, String symbol) {
        afterInteger.require(name, symbol);
        afterFraction.require(name, symbol);
    }

    private boolean hasRoomAfterDigits(String symbol) {
        return afterInteger.hasRoomFor(symbol) && afterFraction.hasRoomFor(symbol);
    }

    private Markup[] exponents(Settings settings) {
        List<Markup> forms = new ArrayList<>(List.of(symbols.exponent));
        if (hasRoomAfterDigits(symbols.usualExponent)) {
            forms.add(Markup.around(symbols.usualExponent, ""));
        }
        if (settings.has(Key.FORTRAN) && !symbols.exponent.open().equalsIgnoreCase("D")) {
            requireAfterDigits("fortran's exponent", "D");
            forms.add(Markup.around("D", ""));
        }
        return forms.toArray(new Markup[0]);
    }

    private Markup[] blocks() {
        List<Markup> forms = new ArrayList<>();
        if (!symbols.block.open().isEmpty()) {
            forms.add(symbols.block);
        }
        for (Markup usual : List.of(symbols.notation.overline(), Markup.around("<", ">"))) {
            if (!usual.open().isEmpty()
                    && afterFraction.hasRoomFor(usual.open())
                    && !symbols.alphabet.isDigitLike(usual.close().charAt(0))) {
                forms.add(usual);
            }
        }
        return forms.toArray(new Markup[0]);
    }

    private String[] dots() {
        List<String> forms = new ArrayList<>();
        if (symbols.repeatStyle == RepeatStyle.DOTS) {
            forms.add(symbols.dots);
        }
        for (String usual : List.of("...", "…")) {
            if (afterFraction.hasRoomFor(usual)) {
                forms.add(usual);
            }
        }
        return forms.toArray(new String[0]);
    }

    private Markup[] fractions(boolean written) {
        List<Markup> forms = new ArrayList<>();
        if (written) {
            forms.add(symbols.fraction);
        }
        for (Markup usual : List.of(symbols.fraction, Notation.TEXT.fraction(), Notation.UNICODE.fraction())) {
            if (hasRoomAfterDigits(usual.middle()) && (usual.open().isEmpty() || hasRoomAfterDigits(usual.open()))) {
                forms.add(usual);
            }
        }
        return forms.toArray(new Markup[0]);
    }
}
