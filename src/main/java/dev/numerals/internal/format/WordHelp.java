package dev.numerals.internal.format;

import java.util.ArrayList;
import java.util.List;

/** What a user is told of a word that can be typed: a declared word, a mode or a shorthand. */
public record WordHelp(String name, List<String> keywords, String help, WordExample example) {
    /** The words in canonical order, and then the shorthands. */
    public static List<WordHelp> all() {
        List<WordHelp> all = new ArrayList<>();
        for (FormatWord<?> word : FormatWord.all()) {
            if (word == FormatWord.MODE) {
                for (ModeChoice mode : ModeChoice.values()) {
                    all.add(new WordHelp(mode.word, List.of(), mode.help, mode.example));
                }
            } else {
                all.add(word.describe());
            }
        }
        for (Shorthand shorthand : Shorthand.values()) {
            all.add(shorthand.describe());
        }
        return all;
    }
}
