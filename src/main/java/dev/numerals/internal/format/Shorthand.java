package dev.numerals.internal.format;

import static dev.numerals.internal.format.WordExample.reads;
import static dev.numerals.internal.format.WordExample.writes;

import java.util.List;

/** The words that stand for others. Canonical text never holds one. */
@SuppressWarnings("ImmutableEnumChecker") // An example holds only strings and a constant.
enum Shorthand {
    GENERAL("general", "gen", "the mode's full name", writes("0.000000125", "fix general")),
    FIXED("fixed", "fix", "the mode's full name", writes("0.000000125", "fixed")),
    SCIENTIFIC("scientific", "sci", "the mode's full name", writes("12345", "scientific")),
    ENGINEERING("engineering", "eng", "the mode's full name", writes("12345", "engineering")),
    DOT("dot", "point=.", "a decimal point", reads("1,234", "lenient dot")),
    COMMA("comma", "point=,", "a decimal comma", writes("1234.5", "comma")),
    DOT_TH("dot_th", "point=. group", "a decimal point and a thousands separator", writes("1234.5", "dot_th")),
    COMMA_TH("comma_th", "point=, group", "a decimal comma and a thousands separator", writes("1234.5", "comma_th")),
    /** It first clears the words that are decoration. */
    CODE(
            "code",
            "point=. group=none repeat=none",
            "a literal for SQL, Java or C, with no earlier decoration",
            writes("1234.5", "locale=de code")),
    HEXBIN(
            "hexbin",
            "sci int_digits=1 base=2 base_scale=4 prefix=0x exponent=p",
            "a hexadecimal float, as C's %a",
            writes("255", "hexbin")),
    /** Its value is the width. */
    ZERO_PAD("zero_pad", "fill=0 align=internal", "leading zeros up to this width", writes("-42", "zero_pad=6"));

    final String word;
    final String expansion;
    private final String help;
    private final WordExample example;

    Shorthand(String word, String expansion, String help, WordExample example) {
        this.word = word;
        this.expansion = expansion;
        this.help = help;
        this.example = example;
    }

    WordHelp describe() {
        return new WordHelp(word, List.of(), help + " (" + expansion + ")", example);
    }
}
