package dev.numerals.internal.format;

/**
 * What stands around a part of a number.
 *
 * @param middle the bar of a fraction; or for an exponent with glyphs of its own, those for 0 to 9, plus and minus
 */
public record Markup(String open, String middle, String close) {
    static final Markup NONE = around("", "");

    /** An exponent in Unicode's raised digits. */
    public static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

    public static Markup around(String open, String close) {
        return new Markup(open, "", close);
    }
}
