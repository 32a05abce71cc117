package dev.numerals.text;

import dev.numerals.NumeralException.Kind;
import dev.numerals.digits.Fault;
import dev.numerals.digits.Limits;
import dev.numerals.digits.Refusal;
import dev.numerals.text.Words.Word;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Applies a format's words to settings, checking each word on its own. */
final class FormatParser {
    static final Fault TOO_LONG = Fault.limit("it is longer than the limit of 1,000 characters");

    private static final String ZERO_PAD = "zero_pad";

    /** Words that stand for others. */
    private static final Map<String, String> SHORTHANDS = Map.of(
            "general", "gen",
            "fixed", "fix",
            "scientific", "sci",
            "engineering", "eng",
            "dot", "point=.",
            "comma", "point=,",
            "dot_th", "point=. group",
            "comma_th", "point=, group",
            "code", "point=. group=none repeat=none",
            "hexbin", "sci int_digits=1 base=2 base_scale=4 prefix=0x exponent=p");

    private static final Map<String, Key> KEYS = new HashMap<>();

    static {
        for (Key key : Key.values()) {
            if (key != Key.MODE) {
                KEYS.put(key.word, key);
            }
        }
    }

    private FormatParser() {}

    static Settings parse(Settings earlier, String words) {
        Limits.check(!Limits.exceeds(words, Limits.FORMAT_LENGTH), TOO_LONG);
        int broken = Characters.firstLoneSurrogate(words);
        if (broken >= 0) {
            throw BadFormat.at("half of a surrogate pair", broken);
        }
        Settings settings = earlier.copy();
        applyAll(settings, words);
        return settings;
    }

    /** Every word's name, in alphabetical order. */
    static List<String> vocabulary() {
        List<String> names = new ArrayList<>(KEYS.keySet());
        names.addAll(Settings.MODES.keySet());
        names.addAll(SHORTHANDS.keySet());
        names.add(ZERO_PAD);
        Collections.sort(names);
        return names;
    }

    private static void applyAll(Settings settings, String words) {
        for (Word word : Words.split(words)) {
            apply(settings, word);
        }
    }

    private static void apply(Settings settings, Word word) {
        String name = word.name();
        Key key = KEYS.get(name);
        String shorthand = SHORTHANDS.get(name);
        if (key != null) {
            settings.set(key, valueOf(key, word));
        } else if (name.equals(ZERO_PAD)) {
            settings.set(Key.WIDTH, valueOf(Key.WIDTH, word));
            applyAll(settings, "fill=0 align=internal");
        } else if (Settings.MODES.containsKey(name)) {
            requireBare(word);
            settings.set(Key.MODE, name);
        } else if (shorthand != null) {
            requireBare(word);
            if (name.equals("code")) {
                clearDecoration(settings);
            }
            applyAll(settings, shorthand);
        } else {
            boolean count = Characters.parseInteger(name) != null && name.length() <= 6;
            throw unknown("word", name, count ? List.of("places=" + name) : vocabulary(), word);
        }
    }

    /** Drops whatever would keep the text from being a literal. */
    private static void clearDecoration(Settings settings) {
        settings.clear(Key.LOCALE, Key.NOTATION, Key.SIGN, Key.PLUS, Key.MINUS);
        settings.clear(Key.INSIGNIFICANT, Key.PERCENT, Key.COMPACT);
        // Leading zeros would make an integer octal.
        settings.clear(Key.WIDTH, Key.FILL, Key.ALIGN);
    }

    private static void requireBare(Word word) {
        if (word.value() != null) {
            throw BadFormat.at(word.name() + " takes no value", word.index());
        }
    }

    private static String valueOf(Key key, Word word) {
        String value = word.value();
        if (key.takes == Key.Takes.NOTHING || (key.takes == Key.Takes.TEXT_OR_NOTHING && value == null)) {
            requireBare(word);
            return Settings.BARE;
        }
        if (value == null || (value.isEmpty() && key.takes != Key.Takes.TEXT_OR_EMPTY)) {
            String example = key.takes == Key.Takes.INTEGER
                    ? "as in " + word.name() + "=2"
                    : key.takes == Key.Takes.CHOICE
                            ? "one of " + String.join(", ", key.choices)
                            : "in double quotes if it is a space";
            throw BadFormat.at(word.name() + " needs a value (" + example + ")", word.index());
        }
        String keyword = value.toLowerCase(Locale.ROOT);
        if (key.choices.contains(keyword) || (key == Key.GROUP && keyword.equals("none"))) {
            return keyword;
        }
        if (key.takes == Key.Takes.CHOICE) {
            throw unknown(key.word + "= value", keyword, key.choices, word);
        }
        return key.takes == Key.Takes.INTEGER ? integer(key, value, word) : value;
    }

    private static String integer(Key key, String value, Word word) {
        BigInteger number = Characters.parseInteger(value);
        if (number == null) {
            throw BadFormat.at(word.name() + " needs a whole number, not " + Messages.quote(value), word.index());
        }
        boolean tooSmall = number.compareTo(BigInteger.valueOf(key.least)) < 0;
        if (!tooSmall && number.compareTo(BigInteger.valueOf(key.most)) <= 0) {
            return number.toString();
        }
        if (Math.abs(tooSmall ? key.least : key.most) == Limits.TEXT_LENGTH) {
            throw new Refusal(new Fault(Kind.LIMIT, word.name() + " is past the limit of 200,000", word.index()));
        }
        String bound = tooSmall ? " must be at least " + key.least : " must be at most " + key.most;
        throw BadFormat.at(word.name() + bound, word.index());
    }

    private static Refusal unknown(String what, String typed, List<String> known, Word word) {
        return BadFormat.at(Spelling.unknown(what, typed, known), word.index());
    }
}
