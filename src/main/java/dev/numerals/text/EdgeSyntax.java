package dev.numerals.text;

import dev.numerals.Alignment;
import dev.numerals.RepeatStyle;
import dev.numerals.SignStyle;
import java.util.ArrayList;
import java.util.List;

/**
 * What the reader accepts around the digits: signs, fill, prefix and suffix. It peels them from the outside in, so each
 * must differ from whatever else can begin or end a text. All are matched without the blanks at their ends.
 */
final class EdgeSyntax {
    final String[] minuses;
    final String[] pluses;
    final String prefix;
    final String suffix;

    /** Empty where trimming blanks, or skipping zeros, does the job. */
    final String leftFill;

    final String rightFill;

    /** Whether the format itself puts blanks between the sign and the digits. */
    final boolean spacedInside;

    private final Symbols symbols;
    private final Slot start;
    private final Slot end;

    EdgeSyntax(Settings settings, Symbols symbols) {
        this.symbols = symbols;
        prefix = Characters.stripBlanks(symbols.prefix);
        suffix = Characters.stripBlanks(symbols.suffix);
        start = new Slot(symbols.alphabet, false);
        end = new Slot(symbols.alphabet, true);
        noteWhatBegins(settings);
        noteWhatEnds(settings);

        boolean writesPlus = symbols.signStyle == SignStyle.ALWAYS || settings.hasAny(Key.PLUS, Key.EXPONENT_PLUS);
        List<String> minusForms = new ArrayList<>(List.of(requireSign("minus", symbols.minus)));
        List<String> plusForms = new ArrayList<>();
        if (writesPlus) {
            plusForms.add(requireSign("plus", symbols.plus));
        }
        if (symbols.signStyle == SignStyle.PARENS) {
            start.require("sign=parens", "(");
            end.note("sign=parens", ")");
        }

        String fill = symbols.fillsWithZeros ? "" : Characters.stripBlanks(symbols.fill);
        leftFill = symbols.alignment == Alignment.LEFT ? "" : fill;
        rightFill = symbols.alignment == Alignment.LEFT || symbols.alignment == Alignment.CENTER ? fill : "";
        start.require("fill", leftFill);
        end.require("fill", rightFill);

        minuses = withUsualSigns(minusForms, "-", Characters.MINUS_SIGN);
        pluses = withUsualSigns(plusForms, "+");
        spacedInside = symbols.alignment == Alignment.INTERNAL
                || !symbols.prefix.isEmpty()
                || !symbols.suffix.isEmpty()
                || hasBlankEnd(symbols.minus)
                || hasBlankEnd(symbols.plus);
    }

    static boolean hasBlankEnd(String symbol) {
        return Characters.stripBlanks(symbol).length() != symbol.length();
    }

    private void noteWhatBegins(Settings settings) {
        start.note("prefix", prefix);
        start.note("point", symbols.point);
        start.note("nan", symbols.nan);
        start.note("infinity", symbols.infinity);
        if (settings.writesFractions()) {
            start.note("the fraction", symbols.fraction.open());
        }
    }

    private void noteWhatEnds(Settings settings) {
        if (settings.has(Key.SHOW_POINT)) {
            end.note("point", symbols.point);
        }
        end.note("insignificant", symbols.insignificant);
        end.note("repeat_end", symbols.block.close());
        end.note("repeat_suffix", symbols.repeatStyle == RepeatStyle.DOTS ? symbols.dots : "");
        end.note("the overline", String.valueOf(Characters.OVERLINE));
        end.note("the base", symbols.baseLabel);
        end.note("the exponent", symbols.exponent.close());
        for (int i = 0; i < symbols.exponent.middle().length(); i++) {
            end.note("the exponent", symbols.exponent.middle().substring(i, i + 1));
        }
        if (settings.writesFractions()) {
            end.note("the fraction", symbols.fraction.close());
        }
        if (symbols.scale == Scale.COMPACT) {
            for (String letter : Scale.COMPACT_LETTERS) {
                end.require("compact's letter", letter);
            }
        } else if (symbols.scale == Scale.PERCENT) {
            end.note("percent", symbols.percent);
        }
        end.note("suffix", suffix);
        end.note("nan", symbols.nan);
        end.note("infinity", symbols.infinity);
    }

    private String requireSign(String name, String symbol) {
        String sign = Characters.stripBlanks(symbol);
        if (sign.isEmpty()) {
            throw BadFormat.because(name + " cannot be blank; sign=space writes a space for a plus");
        }
        start.require(name, sign);
        if (symbols.signStyle == SignStyle.TRAILING) {
            end.require(name, sign);
        }
        return sign;
    }

    private String[] withUsualSigns(List<String> forms, String... usual) {
        for (String sign : usual) {
            if (start.hasRoomFor(sign) && (symbols.signStyle != SignStyle.TRAILING || end.hasRoomFor(sign))) {
                forms.add(sign);
            }
        }
        return forms.toArray(new String[0]);
    }
}
