package dev.numerals.internal.write;

import dev.numerals.internal.format.Affixes;
import dev.numerals.internal.format.AlignChoice;
import dev.numerals.internal.format.FormatSpec;
import dev.numerals.internal.format.FormatWord;
import dev.numerals.internal.format.Symbols;

/** Writes what stands around the digits: the affixes, and the padding. */
final class AffixWriter {
    private final Symbols symbols;
    private final int width;

    AffixWriter(FormatSpec spec, Symbols symbols) {
        this.symbols = symbols;
        width = spec.get(FormatWord.WIDTH, 0);
    }

    /** Starts a number. Its digits follow. */
    TextBuffer open(Affixes around) {
        TextBuffer out = new TextBuffer();
        out.append(around.before());
        return out;
    }

    String close(TextBuffer out, Affixes around) {
        out.append(around.after());
        if (width > 0) {
            pad(out, symbols.fill, symbols.alignment, around.before().length());
        }
        return out.finish();
    }

    /** A word in place of digits, which is never filled with zeros. */
    String special(Affixes around, String word) {
        TextBuffer out = open(around);
        out.append(word);
        if (!symbols.fillsWithZeros) {
            return close(out, around);
        }
        out.append(around.after());
        pad(out, " ", AlignChoice.RIGHT, 0);
        return out.finish();
    }

    private void pad(TextBuffer out, String fill, AlignChoice alignment, int inner) {
        int missing = Math.max(0, width - out.codePointCount());
        int before = alignment == AlignChoice.LEFT ? 0 : alignment == AlignChoice.CENTER ? missing / 2 : missing;
        out.insert(alignment == AlignChoice.INTERNAL ? inner : 0, fill, before);
        out.insert(out.length(), fill, missing - before);
    }
}
