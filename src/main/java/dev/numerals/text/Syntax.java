package dev.numerals.text;

/** All that a format's reader accepts. Making one proves that the format's symbols can be told apart. */
record Syntax(Symbols symbols, BodySyntax body, EdgeSyntax edges) {
    static Syntax of(Settings settings) {
        Symbols symbols = new Symbols(settings);
        Clashes.checkSymbols(settings, symbols);
        return new Syntax(symbols, new BodySyntax(settings, symbols), new EdgeSyntax(settings, symbols));
    }
}
