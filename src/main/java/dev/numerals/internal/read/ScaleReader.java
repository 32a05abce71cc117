package dev.numerals.internal.read;

import dev.numerals.internal.cldr.Currencies;
import dev.numerals.internal.cldr.Letters;
import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.format.Characters;
import org.jspecify.annotations.Nullable;

/** Reads the scale of a lenient amount: a symbol of the format's table, or one or more scale words. */
final class ScaleReader {

    private static final SymbolSet CREDIT = SymbolSet.of(SymbolSet.Match.ANY_CASE, "Cr");
    private static final int LONGEST_LIKE_CREDIT = "Crs.".length();

    private final LenientGrammar grammar;
    private final @Nullable ScaleVocabulary words;
    private final ScaleSymbols symbols;

    ScaleReader(LenientGrammar grammar) {
        this.grammar = grammar;
        words = grammar.scaleWords;
        symbols = grammar.scaleSymbols;
    }

    static boolean hasScale(Cell cell) {
        return cell.has(Part.SCALE_WORD) || cell.has(Part.SCALE_SYMBOL) || cell.leadingScale >= 0;
    }

    /** As in Swahili's {@code elfu 5}. */
    boolean takeLeadingWord(Cell cell) {
        SymbolSet.Symbol part = words == null || cell.leadingScale >= 0 ? null : words.leading.find(cell.in);
        if (part != null) {
            cell.leadingScale = part.index;
            cell.in.index += part.length;
        }
        return part != null;
    }

    /** Takes any scale that follows the quantity. False if the cell is refused. */
    boolean take(Cell cell, Marks marks) {
        Cursor in = cell.in;
        if (words == null && !symbols.tiered) {
            return true;
        }
        in.skipBlanks();
        int start = in.index;
        boolean led = cell.leadingScale >= 0;
        ScaleVocabulary.Word word = words == null ? null : words.at(in, cell.leadingScale);
        SymbolSet.Symbol symbol = symbols.tiered ? symbols.symbols.find(in) : null;
        if (word == null && symbol == null && !led) {
            return true;
        }
        int rival = rivalLength(cell);
        SymbolSet.Symbol named = grammar.namedUnits.vacant ? null : grammar.namedUnits.find(in);
        rival = named == null ? rival : Math.max(rival, named.length);
        if (words != null && word != null && (word.after().length() > rival || led) && !isCredit(cell, word)) {
            if (!led && isMilliOfSuffix(in, word)) {
                return cell.refuse(Cause.AMBIGUOUS_M, start);
            }
            cell.note(Part.SCALE_WORD, start, start + word.after().length());
            cell.scalePower = word.power();
            cell.scaleCondition = word.condition();
            return takeFurtherParts(cell, marks, words, word);
        }
        if (led) {
            return cell.refuse(Cause.UNCLEAR_SCALE, start);
        }
        if (symbol == null || symbol.length <= rival) {
            return true;
        }
        in.index += symbol.length;
        if (grammar.namedUnits.touches(in)) {
            return cell.refuse(Cause.PREFIXED_UNIT, start);
        }
        if (symbols.isT(symbol) && grammar.currencies.longestAt(in) != Currencies.NONE) {
            return cell.refuse(Cause.AMBIGUOUS_T, start);
        }
        return symbols.apply(cell, symbol, start, grammar.suffix.isNext(in));
    }

    /** A currency or a unit may begin with the same letters: {@code 5 kr} is no thousands. */
    private int rivalLength(Cell cell) {
        grammar.currencies.findKnown(cell.in, cell.sighted);
        int money = cell.sighted.length;
        int unit = grammar.unitAt(cell);
        // After a currency, mm is millions sooner than millimetres.
        return unit > 0 && cell.unit >= 0 && cell.has(Part.CURRENCY) ? money : Math.max(money, unit);
    }

    /** Under {@code suffix=N}, {@code 12 mN} is no twelve million. */
    private boolean isMilliOfSuffix(Cursor in, ScaleVocabulary.Word word) {
        if ((grammar.suffix.vacant && grammar.namedUnits.vacant) || !in.take('m')) {
            return false;
        }
        int start = in.index - 1;
        SymbolSet.Symbol named = grammar.namedUnits.find(in);
        in.index += named == null ? 0 : named.length;
        boolean found = (named != null || grammar.suffix.take(in))
                && in.index - start >= word.after().length()
                && !Letters.isLetter(in.peekPastBlanks());
        in.index = start;
        return found;
    }

    private boolean isCredit(Cell cell, ScaleVocabulary.Word word) {
        boolean readsCredits = grammar.widest ? !cell.has(Part.CURRENCY) : grammar.credit != null;
        return readsCredits && CREDIT.isNext(cell.in) && word.after().length() <= LONGEST_LIKE_CREDIT;
    }

    /** {@code 1億2500万} and {@code 1 crore 20 lakh} are sums, whose parts must descend. */
    private boolean takeFurtherParts(Cell cell, Marks marks, ScaleVocabulary vocabulary, ScaleVocabulary.Word first) {
        Cursor in = cell.in;
        int firstTerm = 0;
        for (ScaleVocabulary.Word last = first; last != null; ) {
            for (int i = firstTerm; i < cell.termCount; i++) {
                cell.terms[i].scalePower = last.power();
            }
            in.index += last.after().length();
            int end = in.index;
            in.skipBlanks();
            int start = in.index;
            if (in.atEnd() || !grammar.quantities.numerals.seesDigit(in) || cell.leadingScale >= 0) {
                return true;
            }
            boolean whole = isWhole(cell, firstTerm);
            firstTerm = cell.termCount;
            if (!whole || !grammar.quantities.read(cell, marks) || cell.overflowed) {
                return cell.refuse(Cause.SECOND_NUMBER, start);
            }
            in.skipBlanks();
            ScaleVocabulary.Word next = vocabulary.at(in, -1);
            Term typed = cell.lastTyped(firstTerm);
            // A year may follow "5 million", and in Chinese 1万5 is 15,000.
            boolean fits = next != null
                    ? next.condition() == ScaleVocabulary.Condition.ALWAYS
                    : start == end && Characters.isEastAsian(in.chars[end - 1]) && typed.digits > 1;
            if (!fits
                    || typed.hasExponent
                    || cell.bareSlash != Cell.NOWHERE
                    || !isBelowTenTo(cell, firstTerm, last.power() - (next == null ? 0 : next.power()))) {
                return cell.refuse(Cause.SECOND_NUMBER, start);
            }
            last = next;
        }
        return true;
    }

    /** Whether the terms from that one on are an integer, perhaps with a fraction that is over 1 or of nothing. */
    private static boolean isWhole(Cell cell, int firstTerm) {
        Term last = cell.terms[cell.termCount - 1];
        return last.isInteger()
                && (cell.termCount == firstTerm + 1
                        || last.is(1)
                        || (cell.termCount == firstTerm + 3
                                && cell.terms[firstTerm + 1].is(0)
                                && !cell.terms[firstTerm].is(0)));
    }

    /** Takes the first term of a numeral or a mixed number, which has no exponent. */
    @Seldom
    private static boolean isBelowTenTo(Cell cell, int firstTerm, int power) {
        Term term = cell.terms[firstTerm];
        int first = term.leadingZeros(cell.digits);
        if (first == term.digits) {
            return cell.termCount == firstTerm + 1 || power >= 0;
        }
        // Nines without end reach the next power.
        boolean nines = term.period > 0 && first <= term.digits - term.period;
        for (int i = first; nines && i < term.digits; i++) {
            nines = cell.digits[term.first + i] == '9';
        }
        return term.digits - term.places - first + (nines ? 1 : 0) <= power;
    }
}
