package dev.numerals.internal.format;

/** All that a format's reader accepts. Making one proves that the format's symbols can be told apart. */
public record Syntax(Symbols symbols, BodySyntax body, EdgeSyntax edges) {
    public static Syntax of(FormatSpec spec) {
        Symbols symbols = new Symbols(spec);
        SymbolChecks.check(spec, symbols);
        return new Syntax(symbols, new BodySyntax(spec, symbols), new EdgeSyntax(spec, symbols));
    }
}
