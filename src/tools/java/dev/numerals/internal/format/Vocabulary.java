package dev.numerals.internal.format;

import java.util.ArrayList;
import java.util.List;

/** Every format word and keyword, for tests outside this package. */
public final class Vocabulary {
    private Vocabulary() {}

    public static List<String> all() {
        List<String> words = new ArrayList<>(FormatParser.vocabulary());
        for (FormatWord<?> word : FormatWord.all()) {
            word.keywords().forEach(keyword -> words.add(word.name() + "=" + keyword));
        }
        return words;
    }

    /** Formats that between them hold every declared word, with every keyword of it. */
    public static List<String> examples() {
        List<String> formats = new ArrayList<>();
        for (FormatWord<?> word : FormatWord.all()) {
            formats.add(word.example());
            word.keywords().forEach(keyword -> formats.add(word.example() + " " + word.name() + "=" + keyword));
        }
        formats.addAll(FormatWord.MODE.names());
        return formats;
    }

    /** The entries of {@link #all} that the words use. */
    public static List<String> usedBy(String format) {
        List<String> used = new ArrayList<>();
        for (Words.Word word : Words.split(format)) {
            used.add(word.name());
            used.add(word.name() + "=" + word.value());
        }
        return used;
    }
}
