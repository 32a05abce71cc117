package dev.numerals.internal.pattern;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.pattern.Picture.Kind;
import dev.numerals.internal.pattern.Picture.Part;
import dev.numerals.internal.pattern.Token.Role;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Makes one section of a spreadsheet's pattern from its tokens. */
final class ExcelSectionParser {
    private final List<Token> tokens = new ArrayList<>();
    private final int end;
    private int shift;
    private boolean grouped;

    private ExcelSectionParser(List<Token> all) {
        for (Token token : all) {
            if (token.role() != Role.CONDITION && token.role() != Role.SETTING) {
                tokens.add(token);
                shift += token.role() == Role.PERCENT ? 2 : 0;
            }
        }
        end = tokens.size();
    }

    static Section parse(List<Token> all) {
        ExcelSectionParser parser = new ExcelSectionParser(all);
        // A colour or a condition by itself applies to General.
        return parser.end == 0 && !all.isEmpty() ? GeneralSection.BARE : parser.section();
    }

    private Section section() {
        if (find(Role.AT, 0) < end) {
            refuse(Role.PLACEHOLDER, 0, "@");
            return GeneralSection.BARE;
        }
        if (find(Role.GENERAL, 0) < end) {
            return general();
        }
        // A slash is text unless it has digits on both sides.
        int slash = find(Role.SLASH, find(Role.PLACEHOLDER, 0));
        int denominator = Math.min(find(Role.PLACEHOLDER, slash), find(Role.DIGIT, slash));
        return denominator < end ? fraction(slash, denominator) : decimal();
    }

    private Section general() {
        refuse(Role.PLACEHOLDER, 0, "General");
        refuse(Role.EXPONENT, 0, "General");
        List<String> texts = new ArrayList<>();
        for (int from = 0; from <= end; from = find(Role.GENERAL, from) + 1) {
            texts.add(text(from, find(Role.GENERAL, from)));
        }
        return new GeneralSection(texts, shift);
    }

    private Section decimal() {
        int exponent = find(Role.EXPONENT, 0);
        int point = Math.min(find(Role.POINT, 0), exponent);
        int firstPower = find(Role.PLACEHOLDER, exponent);
        if (exponent < end && (find(Role.PLACEHOLDER, 0) > exponent || firstPower == end)) {
            throw Cause.BARE_EXPONENT.exceptionAt(tokens.get(exponent).index());
        }
        refuse(Role.EXPONENT, exponent + 1, "another exponent");
        boolean hasDigits = find(Role.PLACEHOLDER, 0) < end;
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < end; i++) {
            Token token = tokens.get(i);
            if (i == firstPower) {
                // The sign stays with the digits, even if text parts them from the letter.
                parts.add(
                        new Part(Kind.EXPONENT_SIGN, tokens.get(exponent).text().endsWith("+") ? "+" : ""));
            }
            parts.add(
                    switch (token.role()) {
                        case PLACEHOLDER ->
                            new Part(i < point ? Kind.WHOLE : i < exponent ? Kind.PLACE : Kind.EXPONENT, token.text());
                        case POINT -> new Part(i < exponent && hasDigits ? Kind.POINT : Kind.TEXT, token.text());
                        case EXPONENT -> new Part(Kind.TEXT, token.text().substring(0, 1));
                        case COMMAS -> new Part(Kind.TEXT, commas(i, i < point ? point : end, i < point, exponent));
                        default -> new Part(Kind.TEXT, token.text());
                    });
        }
        return new DecimalSection(new Picture(parts, grouped), shift, true);
    }

    /**
     * Acts on commas in the run of placeholders that ends at {@code runEnd}, and gives what they show. Among the digits
     * they group, after the digits they scale, and anywhere else they are one comma of text.
     */
    private String commas(int at, int runEnd, boolean mayGroup, int exponent) {
        boolean afterPoint = is(at - 1, Role.POINT) && is(at - 2, Role.PLACEHOLDER) && !is(at + 1, Role.PLACEHOLDER);
        if (!is(at - 1, Role.PLACEHOLDER) && !afterPoint) {
            return ",";
        }
        if (find(Role.PLACEHOLDER, at) < runEnd) {
            grouped |= mayGroup;
        } else if (exponent == end || at > exponent) {
            shift -= 3 * tokens.get(at).text().length();
        }
        return "";
    }

    private Section fraction(int slash, int denominator) {
        refuse(Role.EXPONENT, 0, "a fraction");
        int numeratorEnd = afterLastPlaceholder(slash);
        int numerator = numeratorEnd;
        while (is(numerator - 1, Role.PLACEHOLDER)
                || (is(numerator - 1, Role.COMMAS) && is(numerator - 2, Role.PLACEHOLDER))) {
            numerator--;
        }
        int wholeEnd = afterLastPlaceholder(numerator);
        int denominatorEnd = denominator;
        boolean fixed = false;
        while (is(denominatorEnd, Role.DIGIT)
                || (is(denominatorEnd, Role.PLACEHOLDER) && (!fixed || isZero(denominatorEnd)))) {
            fixed |= is(denominatorEnd, Role.DIGIT);
            denominatorEnd++;
        }
        int point = find(Role.POINT, find(Role.PLACEHOLDER, 0));
        if (find(Role.PLACEHOLDER, point) < end || point < denominator) {
            refuse(Role.POINT, point, "a fraction");
        }
        if (find(Role.PLACEHOLDER, find(Role.SLASH, slash + 1)) < end) {
            refuse(Role.SLASH, slash + 1, "a fraction");
        }
        String bottom = text(denominator, denominatorEnd);
        if (fixed) {
            bottom = bottom.replace("#", "").replace("?", "");
        }
        Picture whole = integer(0, wholeEnd == 0 ? numerator : wholeEnd);
        Picture top = integer(numerator, numeratorEnd);
        String gap = wholeEnd == 0 ? "" : unfilled(wholeEnd, numerator);
        String bar = unfilled(numeratorEnd, denominator);
        String after = unfilled(denominatorEnd, end);
        return new FractionSection(
                whole, gap, top, bar, bottom, fixed ? new BigInteger(bottom) : BigInteger.ZERO, after, shift);
    }

    private Picture integer(int from, int to) {
        grouped = false;
        List<Part> parts = new ArrayList<>();
        for (int i = from; i < to; i++) {
            String text = is(i, Role.COMMAS)
                    ? commas(i, to, true, end)
                    : tokens.get(i).text();
            parts.add(new Part(is(i, Role.PLACEHOLDER) ? Kind.WHOLE : Kind.TEXT, text));
        }
        return new Picture(parts, grouped);
    }

    /** What tokens show that get no digit. */
    private String unfilled(int from, int to) {
        StringBuilder out = new StringBuilder();
        for (int i = from; i < to; i++) {
            if (is(i, Role.PLACEHOLDER)) {
                Picture.put(tokens.get(i).text().charAt(0), out);
            } else {
                out.append(
                        is(i, Role.COMMAS)
                                ? commas(i, to, false, end)
                                : tokens.get(i).text());
            }
        }
        return out.toString();
    }

    private String text(int from, int to) {
        StringBuilder out = new StringBuilder();
        for (int i = from; i < to; i++) {
            out.append(tokens.get(i).text());
        }
        return out.toString();
    }

    private void refuse(Role role, int from, String beside) {
        int found = find(role, from);
        if (found < end) {
            Token token = tokens.get(found);
            throw Cause.CODES_CLASH.exceptionAt(token.index(), token.text(), beside);
        }
    }

    /** The first token of the role from an index on, or the end. */
    private int find(Role role, int from) {
        int at = Math.min(from, end);
        while (at < end && !is(at, role)) {
            at++;
        }
        return at;
    }

    /** 0 if none precedes the index. */
    private int afterLastPlaceholder(int before) {
        int at = before;
        while (at > 0 && !is(at - 1, Role.PLACEHOLDER)) {
            at--;
        }
        return at;
    }

    private boolean is(int at, Role role) {
        return at >= 0 && at < end && tokens.get(at).role() == role;
    }

    private boolean isZero(int at) {
        return tokens.get(at).text().equals("0");
    }
}
