package dev.numerals.internal.pattern;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.pattern.Token.Role;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits a spreadsheet's pattern into sections of tokens. */
final class ExcelScanner {
    /** Three for numbers and one for text. */
    private static final int MOST_SECTIONS = 4;

    private static final String DATE_LETTERS = "bdehmsyBDEHMSY";
    private static final String GENERAL = "general";
    private static final List<String> COLOURS =
            List.of("black", "blue", "cyan", "green", "magenta", "red", "white", "yellow");

    private final String pattern;
    private int next;

    private ExcelScanner(String pattern) {
        this.pattern = pattern;
    }

    static List<List<Token>> sections(String pattern) {
        ExcelScanner scanner = new ExcelScanner(pattern);
        List<List<Token>> sections = new ArrayList<>();
        sections.add(new ArrayList<>());
        while (scanner.next < pattern.length()) {
            if (pattern.charAt(scanner.next) != ';') {
                sections.get(sections.size() - 1).add(scanner.token());
            } else if (sections.size() == MOST_SECTIONS) {
                throw Cause.FIFTH_SECTION.exceptionAt(scanner.next);
            } else {
                sections.add(new ArrayList<>());
                scanner.next++;
            }
        }
        return sections;
    }

    private Token token() {
        int start = next;
        String first = character();
        return switch (first.charAt(0)) {
            case '0', '#', '?' -> new Token(Role.PLACEHOLDER, first, start);
            case '.' -> new Token(Role.POINT, first, start);
            case '%' -> new Token(Role.PERCENT, first, start);
            case '/' -> new Token(Role.SLASH, first, start);
            case '@' -> new Token(Role.AT, first, start);
            case ',' -> commas(start);
            case '"' -> new Token(Role.TEXT, upTo('"', Cause.OPEN_QUOTE), start);
            case '[' -> bracketed(upTo(']', Cause.OPEN_BRACKET), start);
            case '\\', '_', '*' -> escaped(first, start);
            default -> other(first, start);
        };
    }

    private String character() {
        int start = next;
        next += Character.charCount(pattern.codePointAt(start));
        return pattern.substring(start, next);
    }

    private Token commas(int start) {
        while (pattern.startsWith(",", next)) {
            next++;
        }
        return new Token(Role.COMMAS, pattern.substring(start, next), start);
    }

    private String upTo(char closer, Cause ifOpen) {
        int start = next;
        int end = pattern.indexOf(closer, start);
        if (end < 0) {
            throw ifOpen.exceptionAt(start - 1);
        }
        next = end + 1;
        return pattern.substring(start, end);
    }

    private Token escaped(String escape, int start) {
        if (next == pattern.length()) {
            throw Cause.NOTHING_TO_ESCAPE.exceptionAt(start, escape);
        }
        String operand = character();
        return new Token(Role.TEXT, escape.equals("_") ? " " : escape.equals("*") ? "" : operand, start);
    }

    private Token other(String first, int start) {
        char c = first.charAt(0);
        if (spells(GENERAL, start)) {
            next = start + GENERAL.length();
            return new Token(Role.GENERAL, "", start);
        }
        if ((c == 'E' || c == 'e') && (pattern.startsWith("+", next) || pattern.startsWith("-", next))) {
            return new Token(Role.EXPONENT, first + character(), start);
        }
        if (DATE_LETTERS.indexOf(c) >= 0 || spells("a/p", start) || spells("aaa", start)) {
            throw Cause.DATE_CODE.exceptionAt(start, first);
        }
        return new Token(Characters.isAsciiDigit(c) ? Role.DIGIT : Role.TEXT, first, start);
    }

    private boolean spells(String lowerCase, int start) {
        int end = start + lowerCase.length();
        return end <= pattern.length()
                && pattern.substring(start, end).toLowerCase(Locale.ROOT).equals(lowerCase);
    }

    private static Token bracketed(String inside, int start) {
        String name = inside.replace(" ", "").toLowerCase(Locale.ROOT);
        if (name.startsWith("<") || name.startsWith(">") || name.startsWith("=")) {
            return new Token(Role.CONDITION, inside, start);
        }
        if (isDateOrTime(name)) {
            throw Cause.DATE_CODE.exceptionAt(start, "[" + inside + "]");
        }
        if (inside.startsWith("$")) {
            int locale = inside.indexOf('-');
            String symbol = inside.substring(1, locale < 0 ? inside.length() : locale);
            return new Token(symbol.isEmpty() ? Role.SETTING : Role.TEXT, symbol, start);
        }
        if (COLOURS.contains(name) || isNumbered(name, "color", 56) || isNumbered(name, "dbnum", 4)) {
            return new Token(Role.SETTING, "", start);
        }
        throw Cause.UNKNOWN_BRACKET.exceptionAt(start);
    }

    /** Elapsed time, as in {@code [hh]}, or the system's own date or time format. */
    private static boolean isDateOrTime(String name) {
        if (name.isEmpty()) {
            return false;
        }
        String letter = name.substring(0, 1);
        return ("hms".contains(letter) && name.equals(letter.repeat(name.length())))
                || name.equals("$-f800")
                || name.equals("$-f400")
                || name.startsWith("$-x-sys");
    }

    private static boolean isNumbered(String name, String stem, int most) {
        BigInteger number = name.startsWith(stem) ? Characters.parseInteger(name.substring(stem.length())) : null;
        return number != null && number.signum() > 0 && number.compareTo(BigInteger.valueOf(most)) <= 0;
    }
}
