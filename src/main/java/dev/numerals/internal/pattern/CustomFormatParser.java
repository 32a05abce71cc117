package dev.numerals.internal.pattern;

import dev.numerals.internal.pattern.Picture.Kind;
import dev.numerals.internal.pattern.Picture.Part;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses one section of a custom .NET format. Like .NET it refuses nothing: what has no meaning is text. */
final class CustomFormatParser {
    private static final int MOST_EXPONENT_ZEROS = 10;

    private final String pattern;
    private final int start;
    private final List<Part> parts = new ArrayList<>();
    private int next;
    private int shift;
    private boolean pastPoint;
    private boolean hasWhole;
    private boolean hasExponent;
    private boolean grouped;

    /** The commas since the last placeholder. They group if another follows before the point, and else scale. */
    private int commas;

    private CustomFormatParser(String pattern, int start) {
        this.pattern = pattern;
        this.start = start;
        next = start;
    }

    static CustomFormat parse(String pattern) {
        CustomFormatParser first = new CustomFormatParser(pattern, 0);
        DecimalSection positive = first.section();
        CustomFormatParser second = new CustomFormatParser(pattern, first.next + 1);
        DecimalSection negative = second.sectionUnlessEmpty();
        return new CustomFormat(
                positive, negative, new CustomFormatParser(pattern, second.next + 1).sectionUnlessEmpty());
    }

    /** For the standard formats, which are spelled as custom ones. */
    static DecimalSection section(String pattern) {
        return new CustomFormatParser(pattern, 0).section();
    }

    private @Nullable DecimalSection sectionUnlessEmpty() {
        DecimalSection section = section();
        return next == start ? null : section;
    }

    private DecimalSection section() {
        while (next < pattern.length() && pattern.charAt(next) != ';') {
            take(pattern.charAt(next++));
        }
        fillBetweenZeros();
        return new DecimalSection(new Picture(parts, grouped), shift - 3 * commas, false);
    }

    private void take(char c) {
        switch (c) {
            case '0', '#' -> placeholder(c);
            case '.' -> {
                if (!pastPoint) {
                    parts.add(new Part(Kind.POINT_IF_NEEDED, "."));
                }
                pastPoint = true;
            }
            case ',' -> commas += hasWhole && !pastPoint ? 1 : 0;
            case '\'', '"' -> {
                int close = pattern.indexOf(c, next);
                textUpTo(close < 0 ? pattern.length() : close);
                next++;
            }
            case '\\' -> textUpTo(Math.min(next + 1, pattern.length()));
            case 'E', 'e' -> exponent(c);
            default -> {
                shift += c == '%' ? 2 : c == '‰' ? 3 : 0;
                parts.add(new Part(Kind.TEXT, String.valueOf(c)));
            }
        }
    }

    private void placeholder(char c) {
        parts.add(new Part(pastPoint ? Kind.PLACE : Kind.WHOLE, String.valueOf(c)));
        if (!pastPoint) {
            hasWhole = true;
            grouped |= commas > 0;
            commas = 0;
        }
    }

    private void textUpTo(int end) {
        parts.add(new Part(Kind.TEXT, pattern.substring(next, end)));
        next = end;
    }

    private void exponent(char letter) {
        parts.add(new Part(Kind.TEXT, String.valueOf(letter)));
        boolean plus = pattern.startsWith("+", next);
        int zeros = next + (plus || pattern.startsWith("-", next) ? 1 : 0);
        int end = zeros;
        while (pattern.startsWith("0", end)) {
            end++;
        }
        if (end == zeros) {
            return;
        }
        if (hasExponent) {
            textUpTo(end);
            return;
        }
        hasExponent = true;
        parts.add(new Part(Kind.EXPONENT_SIGN, plus ? "+" : ""));
        for (int i = 0; i < Math.min(end - zeros, MOST_EXPONENT_ZEROS); i++) {
            parts.add(new Part(Kind.EXPONENT, "0"));
        }
        next = end;
    }

    /** A {@code #} between a zero and the point is a zero. */
    private void fillBetweenZeros() {
        boolean filling = false;
        for (int i = 0; i < parts.size(); i++) {
            filling = fill(i, Kind.WHOLE, filling);
        }
        filling = false;
        for (int i = parts.size() - 1; i >= 0; i--) {
            filling = fill(i, Kind.PLACE, filling);
        }
    }

    private boolean fill(int index, Kind kind, boolean filling) {
        Part part = parts.get(index);
        if (part.kind() == kind && (filling || part.text().equals("0"))) {
            parts.set(index, new Part(kind, "0"));
            return true;
        }
        return filling;
    }
}
