package dev.numerals.internal.read;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Fault;
import dev.numerals.internal.fault.Result;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.EdgeSyntax;
import dev.numerals.internal.format.FormatSpec;
import dev.numerals.internal.format.FormatWord;
import dev.numerals.internal.format.Scale;
import dev.numerals.internal.format.ScaleTable;
import dev.numerals.internal.format.SignChoice;
import dev.numerals.internal.format.Symbols;
import dev.numerals.internal.format.Syntax;
import dev.numerals.internal.value.NonFinite;
import org.jspecify.annotations.Nullable;

/** Reads what a format writes: it peels fill, sign, prefix, suffix and scale, and the rest must be one quantity. */
final class StrictReader {
    private final Syntax syntax;
    private final Symbols symbols;
    private final EdgeSyntax edges;

    /**
     * In a large base, {@code NaN} and {@code Infinity} are digits too. The writer never mixes letter cases, so that
     * exact spelling still means the special value.
     */
    private final boolean spellingDecides;

    StrictReader(FormatSpec spec, Syntax syntax) {
        this.syntax = syntax;
        this.symbols = syntax.symbols();
        this.edges = syntax.edges();
        this.spellingDecides = symbols.alphabet.standard
                && symbols.alphabet.size > 10
                && !spec.hasAny(FormatWord.NAN, FormatWord.INFINITY)
                && !hasLetter(symbols.prefix + symbols.suffix);
    }

    private static boolean hasLetter(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetter(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Takes the fill off a text that is trimmed, and trims it again. */
    void peelFill(Cursor in) {
        while (in.take(edges.leftFill) || in.takeLast(edges.rightFill)) {
            in.trim();
        }
    }

    /** Reads all that the cursor holds: a signed {@link Quantity}, a value without digits, or a fault. */
    Result read(Cursor in, Marks marks) {
        boolean negative = peelSign(in);
        if (edges.spacedInside) {
            in.trim();
            skipInnerFill(in);
        }
        int start = in.index;
        int end = in.end;
        NonFinite special = spellingDecides ? SpecialWords.own(in, symbols, negative) : null;
        if (special != null) {
            return special;
        }
        Result number = affixed(in, marks, negative);
        if (number instanceof Fault) {
            in.index = start;
            in.end = end;
            special = SpecialWords.any(in, symbols, negative);
        }
        return special != null ? special : number;
    }

    private boolean peelSign(Cursor in) {
        if (symbols.signStyle == SignChoice.PARENS && in.peek() == '(' && in.last() == ')') {
            in.index++;
            in.end--;
            return true;
        }
        boolean negative = in.takeAny(edges.minuses);
        if (negative || in.takeAny(edges.pluses)) {
            while (Characters.isInvisible(in.peek())) {
                in.index++;
            }
            return negative;
        }
        return symbols.signStyle == SignChoice.TRAILING
                && !in.takeAnyLast(edges.pluses)
                && in.takeAnyLast(edges.minuses);
    }

    private void skipInnerFill(Cursor in) {
        while (in.take(edges.leftFill)) {
            in.skipBlanks();
        }
    }

    private Result affixed(Cursor in, Marks marks, boolean negative) {
        if (in.remaining() > edges.prefix.length() && in.take(edges.prefix)) {
            in.skipBlanks();
            skipInnerFill(in);
        }
        if (in.remaining() > edges.suffix.length() && in.takeLast(edges.suffix)) {
            in.trim();
        }
        int end = in.end;
        Scale scale = peelScale(in);
        QuantityReader quantities = new QuantityReader(in, syntax, marks);
        if (symbols.fillsWithZeros) {
            skipZeros(in, quantities);
        }
        Result quantity = quantities.read();
        if (!(quantity instanceof Quantity unsigned)) {
            return quantity;
        }
        if (!in.atEnd()) {
            return in.unexpected();
        }
        return scale == null ? Cause.PERCENT_MISSING.at(end) : unsigned.signed(negative, scale.power());
    }

    /** The row that the text's end names; null if the format needs a symbol there, and none is. */
    private @Nullable Scale peelScale(Cursor in) {
        ScaleTable scales = symbols.scales;
        for (int row = 0; row < scales.size(); row++) {
            if (in.takeLast(scales.row(row).symbol())) {
                in.trim();
                return scales.row(row);
            }
        }
        return scales.needsSymbol() ? null : scales.row(0);
    }

    /** Zeros of the fill are not grouped, so they go before the groups are checked. */
    private void skipZeros(Cursor in, QuantityReader quantities) {
        while (in.take(symbols.fill)) {
            if (!quantities.seesDigit()) {
                in.index -= symbols.fill.length();
                return;
            }
        }
    }
}
