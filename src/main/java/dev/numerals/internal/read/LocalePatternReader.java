package dev.numerals.internal.read;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Fault;
import dev.numerals.internal.fault.Result;
import dev.numerals.internal.format.Affixes;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.Scale;
import dev.numerals.internal.format.Symbols;
import dev.numerals.internal.format.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads text that is laid out by one of a locale's patterns, where the sign may stand anywhere among the symbols. It
 * tries every form of every scale, overlooking blanks, and takes the value on which all that fit agree.
 */
final class LocalePatternReader {
    /** One way to lay out a number, and its affixes without their blanks. */
    private record Layout(
            Scale scale, Scale.Form form, boolean negative, Affixes written, String before, String after) {}

    /** Where a layout's digits lie in the text, and what they give. */
    private record Match(Layout layout, int start, int end, Quantity quantity) {}

    private final Syntax syntax;
    private final List<Layout> layouts = new ArrayList<>();

    LocalePatternReader(Syntax syntax) {
        this.syntax = syntax;
        Symbols symbols = syntax.symbols();
        for (int row = 0; row < symbols.scales.size(); row++) {
            Scale scale = symbols.scales.row(row);
            for (Scale.Form form : scale.forms()) {
                add(scale, form, false, form.positive());
                add(scale, form, true, form.negative());
            }
        }
    }

    private void add(Scale scale, Scale.Form form, boolean negative, Affixes written) {
        layouts.add(new Layout(
                scale, form, negative, written, withoutBlanks(written.before()), withoutBlanks(written.after())));
    }

    private static String withoutBlanks(String text) {
        StringBuilder visible = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (!Characters.isBlank(text.charAt(i))) {
                visible.append(text.charAt(i));
            }
        }
        return visible.toString();
    }

    /** A signed {@link Quantity}; a fault if symbols fit but what they enclose does not; or null if none fit. */
    @Nullable
    Result read(Cursor whole, Marks marks) {
        Result result = read(whole, marks, true, false);
        if (result instanceof Quantity) {
            return result;
        }
        // A sign before everything is always accepted.
        Cursor in = whole.copy();
        boolean negative = in.takeAny(syntax.edges().minuses);
        Result signed = negative || in.takeAny(syntax.edges().pluses) ? read(in, marks, false, negative) : null;
        return signed instanceof Quantity || result == null ? signed : result;
    }

    private @Nullable Result read(Cursor whole, Marks marks, boolean mayHoldSign, boolean negated) {
        List<Match> matches = new ArrayList<>();
        Fault fault = null;
        int mostSymbols = 0;
        for (Layout layout : layouts) {
            Cursor in = whole.copy();
            if ((layout.negative() && !mayHoldSign) || !peel(in, layout)) {
                continue;
            }
            int start = in.index;
            int symbols = layout.before().length() + layout.after().length();
            Result digits = QuantityReader.readAll(in, syntax, marks);
            if (digits instanceof Quantity quantity) {
                matches.add(new Match(layout, start, in.end, quantity));
            } else if (symbols > mostSymbols && digits instanceof Fault inside) {
                fault = inside;
                mostSymbols = symbols;
            }
        }
        if (matches.isEmpty()) {
            return fault;
        }
        List<Match> best = agree(matches) ? matches : exactOnes(matches, whole.text);
        if (best.isEmpty() || !agree(best)) {
            return Cause.TWO_VALUES.at(whole.index);
        }
        Layout layout = best.get(0).layout();
        return best.get(0)
                .quantity()
                .signed(layout.negative() || negated, layout.scale().power());
    }

    private boolean peel(Cursor in, Layout layout) {
        for (int i = 0; i < layout.before().length(); i++) {
            in.skipBlanks();
            if (!same(in.peek(), layout.before().charAt(i), layout)) {
                return false;
            }
            in.index++;
        }
        for (int i = layout.after().length() - 1; i >= 0; i--) {
            in.trim();
            if (!same(in.last(), layout.after().charAt(i), layout)) {
                return false;
            }
            in.end--;
        }
        in.trim();
        while (in.take(syntax.edges().leftFill)) {
            in.skipBlanks();
        }
        return !in.atEnd();
    }

    /** Letter case counts, as a locale may have both m and M. */
    private static boolean same(char typed, char written, Layout layout) {
        return typed != '\0' && (typed == written || (layout.negative() && isMinus(typed) && isMinus(written)));
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == Characters.MINUS_SIGN.charAt(0);
    }

    private static boolean agree(List<Match> matches) {
        Match first = matches.get(0);
        for (Match other : matches) {
            if (other.start() != first.start()
                    || other.end() != first.end()
                    || other.layout().negative() != first.layout().negative()
                    || other.layout().scale().power() != first.layout().scale().power()) {
                return false;
            }
        }
        return true;
    }

    /** Those that the writer could have made: with these very blanks, and in the plural form of these digits. */
    private List<Match> exactOnes(List<Match> matches, String text) {
        List<Match> exact = new ArrayList<>();
        for (Match match : matches) {
            String after = match.layout().written().after();
            boolean spaced = !after.isEmpty() && Characters.isSpace(after.charAt(0));
            boolean blanksFit =
                    match.layout().after().isEmpty() || spaced == Characters.isSpace(text.charAt(match.end()));
            if (blanksFit && formOf(match, text).equals(match.layout().form())) {
                exact.add(match);
            }
        }
        return exact;
    }

    private Scale.Form formOf(Match match, String text) {
        int point = text.indexOf(syntax.symbols().point, match.start());
        int split = point < 0 || point >= match.end() ? match.end() : point;
        String integer = asciiDigits(text, match.start(), split);
        return match.layout().scale().formFor(integer.isEmpty() ? "0" : integer, asciiDigits(text, split, match.end()));
    }

    private static String asciiDigits(String text, int from, int to) {
        StringBuilder digits = new StringBuilder();
        for (int i = from; i < to; i++) {
            int zero = Characters.zeroOf(text.codePointAt(i));
            if (zero >= 0) {
                digits.append((char) ('0' + text.codePointAt(i) - zero));
            }
        }
        return digits.toString();
    }
}
