package dev.numerals.internal.read;

import dev.numerals.internal.cldr.Letters;
import dev.numerals.internal.format.Alphabet;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.FormatSpec;
import dev.numerals.internal.format.UnitTexts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the texts of {@code unit=}, which may stand before or after an amount. */
final class NamedUnits {

    final List<String> texts;
    final boolean vacant;

    /** The first chars of those that a numeral could take as its own, as it would the slash of {@code /kg}. */
    private final CharSet joiningStarts;

    final boolean anyJoins;
    private final SymbolSet symbols;

    NamedUnits(FormatSpec spec, Alphabet alphabet) {
        texts = UnitTexts.of(spec);
        symbols =
                SymbolSet.of(alphabet.caseSensitive ? SymbolSet.Match.WORDS : SymbolSet.Match.WORDS_IN_ANY_CASE, texts);
        vacant = texts.isEmpty();
        CharSet joining = CharSet.NONE;
        boolean any = false;
        for (String text : texts) {
            if (!Letters.isLetter(text.codePointAt(0))) {
                joining = joining.with(text.charAt(0));
                any = true;
            }
        }
        joiningStarts = joining;
        anyJoins = any;
    }

    /** The longest at the cursor that ends a word, at best in the typed case; null if none. */
    SymbolSet.@Nullable Symbol find(Cursor in) {
        SymbolSet.Symbol best = null;
        for (SymbolSet.Symbol unit = symbols.find(in); unit != null; unit = symbols.findAfter(in, unit)) {
            boolean better = best == null
                    || unit.length > best.length
                    || (unit.length == best.length && unit.isTypedAt(in, in.index));
            // Under unit=m, $5M is not five dollars.
            boolean mayBeAScale = unit.length == 1
                    && !unit.isTypedAt(in, in.index)
                    && Characters.indexIn("KMBTGkmbtg", in.peek()) >= 0;
            best = better && !mayBeAScale && endsAWord(in, unit.length) ? unit : best;
        }
        return best;
    }

    private static boolean endsAWord(Cursor in, int length) {
        char last = in.chars[in.index + length - 1];
        int next = in.codePointAhead(length);
        return Characters.isAsciiDigit(last)
                ? !Characters.isAsciiDigit(next)
                : Characters.isEastAsian(last) || !Letters.isLetter(next) || !Letters.isLetter(last);
    }

    /** Whether a unit that begins with a letter of an alphabet is next, so that a scale before it may be its prefix. */
    boolean touches(Cursor in) {
        return !vacant && !Characters.isEastAsian(in.peek()) && Letters.isLetter(in.peek()) && find(in) != null;
    }

    /** Where the first unit that could join the numeral begins, or the cursor's end. The cursor moves. */
    @Seldom
    int startOfJoining(Cursor in) {
        for (in.index++; !in.atEnd(); in.index++) {
            if (joiningStarts.has(in.peek()) && find(in) != null) {
                return in.index;
            }
        }
        return in.end;
    }
}
