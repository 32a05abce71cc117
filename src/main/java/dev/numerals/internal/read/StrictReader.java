package dev.numerals.internal.read;

import dev.numerals.internal.cldr.Letters;
import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.EdgeSyntax;
import dev.numerals.internal.format.FormatSpec;
import dev.numerals.internal.format.FormatWord;
import dev.numerals.internal.format.SignChoice;
import dev.numerals.internal.format.Symbols;
import dev.numerals.internal.format.Syntax;
import org.jspecify.annotations.Nullable;

/** Reads what a format writes: it peels fill, sign, prefix, suffix and scale, and the rest must be one quantity. */
final class StrictReader {
    private final BodyReader body;
    private final CellWords words;
    private final ScaleSymbols scales;
    private final SymbolSet minuses;
    private final SymbolSet pluses;
    private final SymbolSet lastMinuses;
    private final SymbolSet lastPluses;
    private final SymbolSet leftFill;
    private final SymbolSet rightFill;
    final boolean hasFill;
    private final SymbolSet prefix;
    private final SymbolSet suffix;
    private final CharSet signStarts;
    private final SignChoice signStyle;
    private final boolean signTrails;
    private final boolean spacedInside;

    /** Whether a blank may stand between the digits and what follows them. */
    private final boolean spacedAfter;

    /**
     * In a large base, {@code NaN} and {@code Infinity} are digits too. The writer never mixes letter cases, so that
     * exact spelling still means the special value.
     */
    private final boolean spellingDecides;

    /** Null unless a locale says what stands around the digits. */
    private final @Nullable LocaleLayouts layouts;

    StrictReader(FormatSpec spec, Syntax syntax, QuantityReader quantities, CellWords words) {
        Symbols symbols = syntax.symbols();
        EdgeSyntax edges = syntax.edges();
        SymbolSet.Match match = SymbolSet.Match.of(symbols.alphabet);
        body = BodyReader.of(symbols.body, quantities);
        this.words = words;
        scales = new ScaleSymbols(symbols.scales, syntax, true);
        minuses = SymbolSet.of(match, edges.minuses);
        pluses = SymbolSet.of(match, edges.pluses);
        lastMinuses = SymbolSet.atEnd(match, edges.minuses);
        lastPluses = SymbolSet.atEnd(match, edges.pluses);
        leftFill = SymbolSet.of(match, edges.leftFill);
        rightFill = SymbolSet.atEnd(match, edges.rightFill);
        hasFill = !leftFill.vacant || !rightFill.vacant;
        prefix = SymbolSet.of(match, edges.prefix);
        suffix = SymbolSet.atEnd(match, edges.suffix);
        signStarts = minuses.edges.with(pluses).with('(');
        signStyle = symbols.signStyle;
        signTrails = signStyle.trails();
        spacedInside = edges.spacedInside;
        spacedAfter = symbols.scales.isTiered() || !edges.suffix.isEmpty();
        layouts = spec.usesLocalePatterns() ? new LocaleLayouts(symbols, quantities, leftFill) : null;
        spellingDecides = symbols.alphabet.standard
                && symbols.alphabet.size > 10
                && !spec.hasAny(FormatWord.NAN, FormatWord.INFINITY)
                && !hasLetter(symbols.prefix + symbols.suffix);
    }

    private static boolean hasLetter(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Letters.isLetter(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Takes the fill off a text that is trimmed, and trims it again. */
    @Seldom
    void peelFill(Cursor in) {
        while (leftFill.take(in) || rightFill.take(in)) {
            in.trim();
        }
    }

    /** Reads all that the cursor holds into a clear cell. False if that is refused. */
    boolean read(Cell cell, Marks marks) {
        return layouts == null ? readPlain(cell, marks) : readEitherWay(cell, marks, layouts);
    }

    @Seldom
    private boolean readEitherWay(Cell cell, Marks marks, LocaleLayouts known) {
        int from = cell.in.index;
        int to = cell.in.end;
        Step laidOut = readLaidOut(cell, marks, known);
        if (laidOut == Step.TAKEN || (laidOut == Step.REFUSED && cell.cause == Cause.TWO_VALUES)) {
            return laidOut == Step.TAKEN;
        }
        Cause cause = cell.cause;
        int index = cell.faultIndex;
        cell.in.select(from, to);
        cell.clear(0);
        return readPlain(cell, marks) || (laidOut == Step.REFUSED && cell.refuse(cause, index));
    }

    /** In one of the locale's layouts, or in one without a sign after a sign, which is always accepted there. */
    private Step readLaidOut(Cell cell, Marks marks, LocaleLayouts known) {
        Cursor in = cell.in;
        int from = in.index;
        int to = in.end;
        Step whole = known.read(cell, marks, true);
        if (whole == Step.TAKEN) {
            return whole;
        }
        Cause cause = cell.cause;
        int index = cell.faultIndex;
        in.select(from, to);
        boolean negative = minuses.take(in);
        int signEnd = negative || pluses.take(in) ? in.index : from;
        Step signed = signEnd > from ? known.read(cell, marks, false) : Step.ABSENT;
        if (signed == Step.TAKEN) {
            cell.negative = negative;
            cell.note(Part.SIGN, from, signEnd);
        }
        return signed == Step.TAKEN || whole == Step.ABSENT ? signed : Step.refusedUnless(cell.refuse(cause, index));
    }

    private boolean readPlain(Cell cell, Marks marks) {
        Cursor in = cell.in;
        if (signStarts.has(in.peek()) || signTrails) {
            peelSign(cell);
        }
        if (spacedInside) {
            in.trim();
            skipInnerFill(in);
        }
        int start = in.index;
        int end = in.end;
        boolean negative = cell.negative;
        if ((spellingDecides && words.readSpecial(cell, true)) || readAffixed(cell, marks)) {
            return true;
        }
        in.select(start, end);
        cell.negative = negative;
        return words.readSpecial(cell, false);
    }

    @Seldom
    private void peelSign(Cell cell) {
        Cursor in = cell.in;
        int start = in.index;
        int end = in.end;
        if (signStyle == SignChoice.PARENS && in.peek() == '(' && in.last() == ')') {
            in.select(start + 1, end - 1);
            cell.negative = true;
            cell.note(Part.SIGN, start, start + 1);
            return;
        }
        cell.negative = minuses.take(in);
        if (cell.negative || pluses.take(in)) {
            cell.note(Part.SIGN, start, in.index);
            while (Characters.isInvisible(in.peek())) {
                in.index++;
            }
        } else if (signTrails) {
            cell.negative = !lastPluses.take(in) && lastMinuses.take(in);
            if (in.end < end) {
                cell.note(Part.SIGN, in.end, end);
            }
        }
    }

    @Seldom
    private void skipInnerFill(Cursor in) {
        while (leftFill.take(in)) {
            in.skipBlanks();
        }
    }

    private boolean readAffixed(Cell cell, Marks marks) {
        Cursor in = cell.in;
        SymbolSet.Symbol affix = prefix.find(in);
        if (affix != null && affix.length < in.remaining()) {
            cell.note(Part.PREFIX, in.index, in.index + affix.length);
            in.index += affix.length;
            in.skipBlanks();
            if (leftFill.isNext(in)) {
                skipInnerFill(in);
            }
        }
        affix = suffix.find(in);
        if (affix != null && affix.length < in.remaining()) {
            cell.note(Part.UNIT, in.end - affix.length, in.end);
            cell.unit = -1;
            in.end -= affix.length;
            in.trim();
        }
        int end = in.end;
        SymbolSet.Symbol scale = scales.symbols.find(in);
        if (scale != null) {
            in.end -= scale.length;
            in.trim();
        }
        if (!body.readAll(cell, marks)) {
            // A blank may stand before a unit, so the fault lies in what follows it.
            if (spacedAfter && cell.cause == Cause.UNEXPECTED && cell.faultIndex == in.index) {
                in.skipBlanks();
                cell.faultIndex = in.atEnd() ? cell.faultIndex : scales.miscasedAt(in);
            }
            return false;
        }
        if (scale == null) {
            cell.power = scales.unitPower;
            return !scales.needsSymbol || cell.refuse(Cause.PERCENT_MISSING, end);
        }
        return scales.apply(cell, scale, end - scale.length, cell.has(Part.UNIT) && cell.startOf(Part.UNIT) == end);
    }
}
