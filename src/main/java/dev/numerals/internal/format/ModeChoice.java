package dev.numerals.internal.format;

import static dev.numerals.internal.format.WordExample.writes;

/** The modes, whose words stand alone. */
@SuppressWarnings("ImmutableEnumChecker") // An example holds only strings and a constant.
public enum ModeChoice {
    GENERAL(
            "gen",
            "an exponent only where plain digits would be unwieldy; the default",
            writes("0.000000125", "fix gen")),
    FIXED("fix", "never an exponent; the digits argument counts places", writes("0.000000125", "fix")),
    SIGNIFICANT(
            "sig",
            "never an exponent; the digits argument counts significant digits",
            writes("123456", "sig precision=3")),
    SCIENTIFIC("sci", "always an exponent", writes("12345", "sci")),
    ENGINEERING("eng", "an exponent that is a multiple of 3", writes("12345", "eng")),
    FRACTION("fraction", "a numerator and a denominator", writes("2.75", "fraction")),
    MIXED("mixed", "a whole number and a fraction", writes("2.75", "mixed"));

    final String word;
    final String help;
    final WordExample example;

    ModeChoice(String word, String help, WordExample example) {
        this.word = word;
        this.help = help;
        this.example = example;
    }
}
