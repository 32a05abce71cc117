package dev.numerals.text;

import dev.numerals.Alignment;
import dev.numerals.Input;
import dev.numerals.RepeatStyle;
import dev.numerals.Rounding;
import dev.numerals.SignStyle;
import dev.numerals.digits.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The settings of a format, in the order of its canonical words, each with the values that it takes. */
enum Key {
    /** Has no word of its own: its values are the words. */
    MODE(Takes.NOTHING),
    INT_DIGITS(0, Limits.TEXT_LENGTH, "all"),
    MAX_LEADING(0, Integer.MAX_VALUE),
    MAX_TRAILING(0, Integer.MAX_VALUE),
    MAX_DENOMINATOR(Takes.TEXT),
    SHORT(Takes.NOTHING),
    FREE(Takes.NOTHING),
    PRECISION(1, Limits.TEXT_LENGTH),
    PLACES(-Limits.TEXT_LENGTH, Limits.TEXT_LENGTH),
    STEP(Takes.TEXT),
    ROUND(Rounding.values()),
    INPUT_ROUND(Rounding.values()),
    INPUT(Input.values()),
    BASE(2, Limits.FORMAT_LENGTH),
    ALPHABET(Takes.TEXT),
    BASE_SCALE(1, 9),
    /** Before the marks and signs, which it would otherwise override. */
    LOCALE(Takes.TEXT),
    POINT(Takes.TEXT),
    GROUP(Takes.TEXT_OR_NOTHING),
    GROUPING(Takes.TEXT),
    SIGN(SignStyle.values()),
    NEGATIVE_ZERO(Takes.NOTHING),
    PLUS(Takes.TEXT),
    MINUS(Takes.TEXT),
    EXPONENT(Takes.TEXT),
    EXPONENT_PLUS(Takes.NOTHING),
    EXPONENT_DIGITS(1, Limits.TEXT_LENGTH),
    PREFIX(Takes.TEXT_OR_EMPTY),
    SUFFIX(Takes.TEXT_OR_EMPTY),
    NAN(Takes.TEXT),
    INFINITY(Takes.TEXT),
    INSIGNIFICANT(Takes.TEXT),
    SHOW_POINT(Takes.NOTHING),
    HIDE_ZERO(Takes.NOTHING),
    CASE("upper", "lower"),
    CASE_SENSITIVE(Takes.NOTHING),
    REPEAT(RepeatStyle.values()),
    /** One copy could not be told from the digits before it. */
    REPEAT_COUNT(2, Limits.TEXT_LENGTH),
    REPEAT_BEGIN(Takes.TEXT),
    REPEAT_END(Takes.TEXT_OR_EMPTY),
    REPEAT_SUFFIX(Takes.TEXT),
    WIDTH(0, Limits.TEXT_LENGTH),
    FILL(Takes.TEXT),
    ALIGN(Alignment.values()),
    PERCENT(Takes.NOTHING),
    COMPACT(Takes.NOTHING),
    NOTATION(Notation.values()),
    LENIENT(Takes.NOTHING),
    CR("positive", "negative"),
    FORTRAN(Takes.NOTHING),
    NULL(Takes.TEXT_OR_EMPTY);

    enum Takes {
        NOTHING,
        INTEGER,
        CHOICE,
        TEXT,
        TEXT_OR_EMPTY,
        TEXT_OR_NOTHING
    }

    final String word = name().toLowerCase(Locale.ROOT);
    final Takes takes;
    final int least;
    final int most;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    final List<String> choices;

    Key(Takes takes) {
        this(takes, 0, 0, List.of());
    }

    Key(int least, int most, String... keywords) {
        this(Takes.INTEGER, least, most, List.of(keywords));
    }

    Key(String first, String second) {
        this(Takes.CHOICE, 0, 0, List.of(first, second));
    }

    Key(Enum<?>[] constants) {
        this(Takes.CHOICE, 0, 0, wordsOf(constants));
    }

    Key(Takes takes, int least, int most, List<String> choices) {
        this.takes = takes;
        this.least = least;
        this.most = most;
        this.choices = choices;
    }

    private static List<String> wordsOf(Enum<?>[] constants) {
        List<String> words = new ArrayList<>();
        for (Enum<?> constant : constants) {
            words.add(constant.name().toLowerCase(Locale.ROOT));
        }
        return List.copyOf(words);
    }
}
