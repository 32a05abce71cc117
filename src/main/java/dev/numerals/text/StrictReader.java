package dev.numerals.text;

import dev.numerals.SignStyle;
import dev.numerals.digits.Fault;
import dev.numerals.digits.Finite;
import dev.numerals.digits.NonFinite;
import dev.numerals.digits.Result;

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

    StrictReader(Settings settings, Syntax syntax) {
        this.syntax = syntax;
        this.symbols = syntax.symbols();
        this.edges = syntax.edges();
        this.spellingDecides = symbols.alphabet.standard
                && symbols.alphabet.size > 10
                && !settings.hasAny(Key.NAN, Key.INFINITY)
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

    /** Reads all that the cursor holds. */
    Result read(NumeralReader numerals) {
        Cursor in = numerals.in;
        boolean negative = peelSign(in);
        if (edges.spacedInside) {
            in.trim();
            skipInnerFill(in);
        }
        int start = in.index;
        int end = in.end;
        NonFinite special = spellingDecides ? Specials.own(in, symbols, negative) : null;
        if (special != null) {
            return special;
        }
        Result number = affixed(numerals, negative);
        if (number instanceof Fault) {
            in.index = start;
            in.end = end;
            special = Specials.any(in, symbols, negative);
        }
        return special != null ? special : number;
    }

    private boolean peelSign(Cursor in) {
        if (symbols.signStyle == SignStyle.PARENS && in.peek() == '(' && in.last() == ')') {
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
        return symbols.signStyle == SignStyle.TRAILING
                && !in.takeAnyLast(edges.pluses)
                && in.takeAnyLast(edges.minuses);
    }

    private void skipInnerFill(Cursor in) {
        while (in.take(edges.leftFill)) {
            in.skipBlanks();
        }
    }

    private Result affixed(NumeralReader numerals, boolean negative) {
        Cursor in = numerals.in;
        if (in.remaining() > edges.prefix.length() && in.take(edges.prefix)) {
            in.skipBlanks();
            skipInnerFill(in);
        }
        if (in.remaining() > edges.suffix.length() && in.takeLast(edges.suffix)) {
            in.trim();
        }
        int end = in.end;
        int shift = peelScale(in);
        if (symbols.fillsWithZeros) {
            skipZeros(numerals);
        }
        Result quantity = new QuantityReader(numerals, syntax).read();
        if (!(quantity instanceof Finite unsigned)) {
            return quantity;
        }
        if (!in.atEnd()) {
            return Faults.unexpected(in);
        }
        // Without its sign, 12.5 may be a percentage or the value itself.
        return symbols.scale == Scale.PERCENT && shift == 0
                ? Fault.syntax(Faults.PERCENT_MISSING, end)
                : QuantityReader.signed(unsigned, negative, shift);
    }

    /** The power of ten that the sign at the end stands for. */
    private int peelScale(Cursor in) {
        if (symbols.scale == Scale.PERCENT && in.takeLast(symbols.percent)) {
            in.trim();
            return -2;
        }
        for (int tier = 0; symbols.scale == Scale.COMPACT && tier < Scale.COMPACT_LETTERS.size(); tier++) {
            if (in.takeLast(Scale.COMPACT_LETTERS.get(tier))) {
                in.trim();
                return 3 * (tier + 1);
            }
        }
        return 0;
    }

    /** Zeros of the fill are not grouped, so they go before the groups are checked. */
    private void skipZeros(NumeralReader numerals) {
        Cursor in = numerals.in;
        while (in.take(symbols.fill)) {
            if (!numerals.seesDigit()) {
                in.index -= symbols.fill.length();
                return;
            }
        }
    }
}
