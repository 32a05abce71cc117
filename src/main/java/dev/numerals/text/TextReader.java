package dev.numerals.text;

import dev.numerals.digits.Fault;
import dev.numerals.digits.Limits;
import dev.numerals.digits.Result;
import dev.numerals.digits.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a whole text under a format: as no value, strictly or leniently, and under whichever marks the text shows. */
final class TextReader {
    private final Syntax syntax;
    private final StrictReader strict;
    private final @Nullable PlainScanner plain;
    private final @Nullable AmountScanner amounts;
    private final String[] nulls;
    private final boolean lenient;
    private final int credit;

    /** Whether the text must show which mark is its point. */
    private final boolean infersMarks;

    /** Whether the format writes anything that the lenient grammar would take another way, or not at all. */
    private final boolean strictFirst;

    private final Marks looseMarks;
    private final Marks looseComma = Marks.DECIMAL_COMMA.loosened();

    TextReader(Settings settings, Syntax syntax) {
        this.syntax = syntax;
        strict = new StrictReader(settings, syntax);
        List<String> words = settings.nulls();
        nulls = new String[words.size()];
        for (int i = 0; i < nulls.length; i++) {
            nulls[i] = Characters.stripBlanks(words.get(i));
        }
        lenient = settings.has(Key.LENIENT);
        credit = !settings.has(Key.CR) ? 0 : settings.text(Key.CR, "").equals("positive") ? 1 : -1;
        infersMarks = lenient
                && syntax.symbols().alphabet.isDecimal()
                && !settings.hasAny(Key.POINT, Key.GROUP, Key.GROUPING, Key.LOCALE);
        boolean simple = PlainScanner.suits(settings, syntax.symbols());
        // A sign or a scale is peeled off the end before the digits are read, which moves the place of a fault.
        boolean refuses = !settings.hasAny(Key.SIGN, Key.COMPACT);
        plain = simple && !lenient ? new PlainScanner(syntax.body().marks, false, refuses) : null;
        boolean usualGroup =
                !settings.has(Key.GROUP) || settings.text(Key.GROUP, "").equals(Settings.BARE);
        amounts = simple && lenient && usualGroup ? new AmountScanner(syntax.body().marks, infersMarks) : null;
        strictFirst = amounts == null || settings.hasAny(Key.SIGN, Key.ALIGN) || settings.writesFractions();
        looseMarks = syntax.body().marks.loosened();
    }

    /** An exact value, a value without digits, no value, or a fault. */
    Result read(String text) {
        Result fast = scanPlain(text);
        return fast != null ? fast : readFully(text);
    }

    @Nullable
    Result scanPlain(String text) {
        return plain != null ? plain.scan(text) : amounts != null ? amounts.scan(text) : null;
    }

    /** The same answer without the fast path. */
    Result readFully(String text) {
        if (Limits.exceeds(text, Limits.TEXT_LENGTH)) {
            return Limits.TEXT_TOO_LONG;
        }
        Cursor in = new Cursor(text, syntax.symbols().alphabet.caseSensitive);
        in.trim();
        strict.peelFill(in);
        if (isNull(in)) {
            return Result.Missing.MISSING;
        }
        if (!lenient) {
            return in.atEnd()
                    ? Fault.syntax(Faults.NO_NUMBER, 0)
                    : strict.read(new NumeralReader(in, syntax, syntax.body().marks));
        }
        Attempt first = attempt(in, syntax.body().marks, looseMarks);
        if (!infersMarks || (first.succeeded() && first.doubtfulMark < 0) || first.result == Result.Missing.MISSING) {
            return first.result;
        }
        return choose(first, attempt(in, Marks.DECIMAL_COMMA, looseComma));
    }

    /** One reading of the text, and the index of a mark that could be read otherwise, or -1. */
    private record Attempt(Result result, int doubtfulMark) {
        boolean succeeded() {
            return result instanceof Value;
        }
    }

    private static Result choose(Attempt dot, Attempt comma) {
        if (Faults.fitsMarks(dot.result) || Faults.fitsMarks(comma.result)) {
            return Faults.fitsMarks(dot.result) ? dot.result : comma.result;
        }
        if (dot.succeeded()) {
            return comma.succeeded() ? Fault.syntax(Faults.AMBIGUOUS_MARK, dot.doubtfulMark) : dot.result;
        }
        // Of two faults, the later one is nearer the real trouble.
        return dot.result instanceof Fault first
                        && comma.result instanceof Fault second
                        && first.index() >= second.index()
                ? first
                : comma.result;
    }

    private Attempt attempt(Cursor whole, Marks tight, Marks loose) {
        if (strictFirst) {
            NumeralReader numerals = new NumeralReader(whole.copy(), syntax, tight);
            Attempt own = conclude(strict.read(numerals), numerals);
            if (own.succeeded()) {
                return own;
            }
        }
        Cursor in = whole.copy();
        Cells.peelGuards(in);
        if (Cells.isEmpty(in) || isNull(in)) {
            return new Attempt(Result.Missing.MISSING, -1);
        }
        NumeralReader numerals = new NumeralReader(in, syntax, loose);
        return conclude(new LenientReader(numerals, syntax, credit).read(), numerals);
    }

    private static Attempt conclude(Result result, NumeralReader numerals) {
        return numerals.groupBeforeExponent >= 0 && result instanceof Value
                ? new Attempt(Fault.syntax(Faults.AMBIGUOUS_EXPONENT, numerals.groupBeforeExponent), -1)
                : new Attempt(result, numerals.doubtfulMark);
    }

    private boolean isNull(Cursor in) {
        for (String word : nulls) {
            if (in.holdsOnly(word, !syntax.symbols().alphabet.caseSensitive)) {
                return true;
            }
        }
        return false;
    }
}
