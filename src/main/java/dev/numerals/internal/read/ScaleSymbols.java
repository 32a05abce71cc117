package dev.numerals.internal.read;

import dev.numerals.internal.cldr.Currencies;
import dev.numerals.internal.cldr.Letters;
import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.format.Alphabet;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.ScaleTable;
import dev.numerals.internal.format.Syntax;

/** The symbols of a {@link ScaleTable}, such as {@code K}, {@code MiB} or {@code %}, for either reader. */
final class ScaleSymbols {
    final SymbolSet symbols;
    final boolean tiered;
    final boolean needsSymbol;

    /** The power of ten of a number that shows no symbol. */
    final int unitPower;

    private final ScaleTable.Spelling[] spellings;
    private final boolean suffixIsLetters;

    /** Whether the suffix is a currency, and whether the format itself writes a T that touches it, and after a blank. */
    private final boolean suffixIsMoney;

    private final boolean touchesAsWritten;
    private final boolean spacedAsWritten;

    ScaleSymbols(ScaleTable table, Syntax syntax, boolean fromEnd) {
        spellings = table.spellings().toArray(new ScaleTable.Spelling[0]);
        String[] texts = new String[spellings.length];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = spellings[i].symbol();
        }
        Alphabet alphabet = syntax.symbols().alphabet;
        SymbolSet.Match match = SymbolSet.Match.of(alphabet);
        symbols = fromEnd ? SymbolSet.atEnd(match, texts) : SymbolSet.of(match, texts);
        tiered = table.isTiered();
        needsSymbol = table.needsSymbol();
        unitPower = table.unit().power();
        String suffix = syntax.edges().suffix;
        suffixIsLetters = !suffix.isEmpty() && Letters.isLetter(suffix.codePointAt(0));
        suffixIsMoney = tiered
                && !suffix.isEmpty()
                && !alphabet.caseSensitive
                && Currencies.table().entryOf(suffix) != Currencies.NONE;
        touchesAsWritten = syntax.symbols().suffix.startsWith(suffix);
        boolean spaced = false;
        for (int row = 0; suffixIsMoney && row < table.size(); row++) {
            spaced |= table.row(row).forms().get(0).affixes(false).after().startsWith(" T");
        }
        spacedAsWritten = spaced;
    }

    /** Whether it is the T for trillions, which before a currency often means thousands. */
    boolean isT(SymbolSet.Symbol found) {
        return found.length == 1 && spellings[found.index].symbol().charAt(0) == 'T';
    }

    /** Where the text at the cursor has a symbol's letter in the wrong case, as the b of {@code Mb}; else its index. */
    @Seldom
    int miscasedAt(Cursor in) {
        int found = in.index;
        for (ScaleTable.Spelling spelling : spellings) {
            String symbol = spelling.symbol();
            int length = Math.min(symbol.length(), in.remaining());
            int same = 0;
            while (same < length && symbol.charAt(same) == in.chars[in.index + same]) {
                same++;
            }
            if (same < length && Letters.fold(symbol.charAt(same)) == Letters.fold(in.chars[in.index + same])) {
                found = Math.max(found, in.index + same);
            }
        }
        return found;
    }

    /** Scales the cell by the symbol at that index, or refuses one that may be something else, as in {@code 12 mg}. */
    boolean apply(Cell cell, SymbolSet.Symbol found, int start, boolean touchesSuffix) {
        ScaleTable.Spelling spelling = spellings[found.index];
        char typed = cell.in.chars[start];
        if (touchesSuffix && suffixIsLetters && typed == 'm' && found.length == 1 && spelling.power() > 0) {
            return cell.refuse(Cause.AMBIGUOUS_M, start);
        }
        if (touchesSuffix
                && suffixIsMoney
                && isT(found)
                && !(typed == 'T'
                        && touchesAsWritten
                        && (spacedAsWritten || !Characters.isBlank(cell.in.chars[start - 1])))) {
            return cell.refuse(Cause.AMBIGUOUS_T, start);
        }
        cell.note(needsSymbol ? Part.PERCENT : Part.SCALE_SYMBOL, start, start + found.length);
        cell.scalePower = spelling.power();
        cell.power += spelling.power();
        cell.bits = spelling.bits();
        return true;
    }
}
