package dev.numerals.text;

/**
 * What stands around a part of a number.
 *
 * @param middle the bar of a fraction; or for an exponent with glyphs of its own, those for 0 to 9, plus and minus
 */
record Markup(String open, String middle, String close) {
    static final Markup NONE = around("", "");

    /** An exponent in Unicode's raised digits. */
    static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

    static Markup around(String open, String close) {
        return new Markup(open, "", close);
    }
}
