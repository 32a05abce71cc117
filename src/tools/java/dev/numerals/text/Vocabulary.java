package dev.numerals.text;

import java.util.ArrayList;
import java.util.List;

/** Every format word and keyword, for the listing of the public surface. */
public final class Vocabulary {
    private Vocabulary() {}

    public static List<String> all() {
        List<String> words = new ArrayList<>(FormatParser.vocabulary());
        for (Key key : Key.values()) {
            key.choices.forEach(choice -> words.add(key.word + "=" + choice));
        }
        return words;
    }
}
