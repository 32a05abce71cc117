package dev.numerals.text;

import dev.numerals.Alignment;
import dev.numerals.SignStyle;

/** Writes what stands around the digits: sign, prefix, suffix and padding. */
final class Frame {
    private final Symbols symbols;
    private final int width;
    private final String beforePositive;
    private final String beforeNegative;
    private final String afterNegative;

    Frame(Settings settings, Symbols symbols) {
        this.symbols = symbols;
        width = settings.integer(Key.WIDTH, 0);
        SignStyle style = symbols.signStyle;
        beforePositive = style == SignStyle.ALWAYS ? symbols.plus : style == SignStyle.SPACE ? " " : "";
        beforeNegative = style == SignStyle.PARENS ? "(" : style == SignStyle.TRAILING ? "" : symbols.minus;
        afterNegative = style == SignStyle.PARENS ? ")" : style == SignStyle.TRAILING ? symbols.minus : "";
    }

    /** Starts a number. Its digits follow. */
    void open(TextBuffer out, boolean negative) {
        out.append(negative ? beforeNegative : beforePositive);
        out.append(symbols.prefix);
    }

    /** Ends a number whose digits began at {@code inner}. */
    String close(TextBuffer out, boolean negative, int inner) {
        out.append(symbols.suffix);
        if (negative) {
            out.append(afterNegative);
        }
        if (width > 0) {
            pad(out, symbols.fill, symbols.alignment, inner);
        }
        return out.finish();
    }

    /** NaN or infinity: with no prefix or suffix, and never filled with zeros. */
    String special(String word, boolean signed, boolean negative) {
        TextBuffer out = new TextBuffer();
        out.append(!signed ? "" : negative ? beforeNegative : beforePositive);
        int inner = out.length();
        out.append(word);
        out.append(negative ? afterNegative : "");
        if (symbols.fillsWithZeros) {
            pad(out, " ", Alignment.RIGHT, inner);
        } else {
            pad(out, symbols.fill, symbols.alignment, inner);
        }
        return out.finish();
    }

    private void pad(TextBuffer out, String fill, Alignment alignment, int inner) {
        int missing = Math.max(0, width - out.codePointCount());
        int before = alignment == Alignment.LEFT ? 0 : alignment == Alignment.CENTER ? missing / 2 : missing;
        out.insert(alignment == Alignment.INTERNAL ? inner : 0, fill, before);
        out.insert(out.length(), fill, missing - before);
    }
}
