package dev.numerals.cli.importer;

import java.util.List;

/** The character between cells. */
record Separator(char symbol) {
    static final Separator COMMA = new Separator(',');
    static final Separator SEMICOLON = new Separator(';');
    static final Separator TAB = new Separator('\t');
    static final Separator BAR = new Separator('|');

    /** Each line is one cell. The symbol is a noncharacter, which Unicode keeps out of text. */
    static final Separator NONE = new Separator('\uFFFF');

    static final List<Separator> USUAL = List.of(COMMA, SEMICOLON, TAB, BAR);

    /** As the flag takes it. */
    String name() {
        return switch (symbol) {
            case ',' -> "comma";
            case ';' -> "semicolon";
            case '\t' -> "tab";
            case '|' -> "bar";
            default -> equals(NONE) ? "none" : "'" + symbol + "'";
        };
    }
}
