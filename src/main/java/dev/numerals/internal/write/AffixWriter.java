package dev.numerals.internal.write;

import dev.numerals.internal.format.Affixes;
import dev.numerals.internal.format.AlignChoice;
import dev.numerals.internal.format.FormatSpec;
import dev.numerals.internal.format.FormatWord;
import dev.numerals.internal.format.Scale;
import dev.numerals.internal.format.Symbols;

/** Writes what stands around the digits: the affixes, and the padding. */
final class AffixWriter {
    private final Symbols symbols;
    private final int width;

    /** Under {@code align=point}: the most places, and the longest text that follows the digits of any value. */
    private final int mostPlaces;

    private final int longestAfter;
    private final boolean alwaysPoint;

    AffixWriter(FormatSpec spec, Symbols symbols, int mostPlaces) {
        this.symbols = symbols;
        this.mostPlaces = mostPlaces;
        width = spec.get(FormatWord.WIDTH, 0);
        alwaysPoint = spec.has(FormatWord.SHOW_POINT);
        int longest = 0;
        for (int row = 0; symbols.alignment == AlignChoice.POINT && row < symbols.scales.size(); row++) {
            for (Scale.Form form : symbols.scales.row(row).forms()) {
                longest = Math.max(
                        longest,
                        Math.max(
                                length(form.positive().after()),
                                length(form.negative().after())));
            }
        }
        longestAfter = longest;
    }

    /** Finishes the digits in the buffer, which have so many places, or {@link DigitLayout#UNCOUNTED}. */
    String enclose(TextBuffer out, Affixes around, int places) {
        boolean hasPoint = places > 0 || alwaysPoint;
        addAffixes(out, around, places == DigitLayout.UNCOUNTED ? 0 : lacking(places, hasPoint));
        if (width > 0) {
            pad(out, symbols.fill, symbols.alignment, around.before().length());
        }
        return out.finish();
    }

    /** A word in place of digits. It stands where an integer would, and is never filled with zeros. */
    String special(Affixes around, String word) {
        TextBuffer out = new TextBuffer();
        out.append(word);
        addAffixes(out, around, lacking(0, false));
        if (symbols.fillsWithZeros) {
            pad(out, " ", AlignChoice.RIGHT, 0);
        } else {
            pad(out, symbols.fill, symbols.alignment, around.before().length());
        }
        return out.finish();
    }

    /** How many of the point and the places that other values have are not here. */
    private int lacking(int places, boolean hasPoint) {
        boolean othersHavePoint = mostPlaces > 0 || alwaysPoint;
        return Math.max(0, mostPlaces - places) + (othersHavePoint && !hasPoint ? length(symbols.point) : 0);
    }

    private void addAffixes(TextBuffer out, Affixes around, int lacking) {
        out.insert(0, around.before(), 1);
        out.append(around.after());
        if (symbols.alignment == AlignChoice.POINT) {
            out.insert(out.length(), " ", lacking + Math.max(0, longestAfter - length(around.after())));
        }
    }

    private void pad(TextBuffer out, String fill, AlignChoice alignment, int inner) {
        int missing = Math.max(0, width - out.codePointCount());
        int before = alignment.fillBefore(missing);
        out.insert(alignment == AlignChoice.INTERNAL ? inner : 0, fill, before);
        out.insert(out.length(), fill, missing - before);
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }
}
