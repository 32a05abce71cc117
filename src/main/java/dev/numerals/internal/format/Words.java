package dev.numerals.internal.format;

import dev.numerals.internal.fault.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The lexical form of a format: words apart by white space, each {@code name} or {@code name=value}. */
public final class Words {
    /** One word, with its name in small letters and its index in the format. */
    record Word(String name, @Nullable String value, int index) {}

    private final String text;
    private int index;

    private Words(String text) {
        this.text = text;
    }

    static List<Word> split(String format) {
        Words scanner = new Words(format);
        List<Word> words = new ArrayList<>();
        while (scanner.skipSpace()) {
            words.add(scanner.word());
        }
        return words;
    }

    /** The value as it must be typed after an equals sign. */
    public static String quote(String value) {
        boolean plain = !value.isEmpty() && value.charAt(0) != '"';
        for (int i = 0; plain && i < value.length(); i++) {
            plain = !Character.isWhitespace(value.charAt(i));
        }
        return plain ? value : '"' + value.replace("\"", "\"\"") + '"';
    }

    private boolean skipSpace() {
        while (index < text.length() && !inWord()) {
            index++;
        }
        return index < text.length();
    }

    private boolean inWord() {
        return index < text.length() && !Character.isWhitespace(text.charAt(index));
    }

    private Word word() {
        int start = index;
        while (inWord() && text.charAt(index) != '=') {
            index++;
        }
        String name = text.substring(start, index).toLowerCase(Locale.ROOT);
        if (!inWord()) {
            return new Word(name, null, start);
        }
        int valueStart = ++index;
        if (text.startsWith("\"", index)) {
            return new Word(name, quoted(), start);
        }
        while (inWord()) {
            index++;
        }
        return new Word(name, text.substring(valueStart, index), start);
    }

    private String quoted() {
        int opening = index;
        StringBuilder value = new StringBuilder();
        while (true) {
            int closing = text.indexOf('"', index + 1);
            if (closing < 0) {
                throw Cause.OPEN_QUOTE.exceptionAt(opening);
            }
            value.append(text, index + 1, closing);
            index = closing + 1;
            if (!inWord()) {
                return value.toString();
            }
            if (text.charAt(index) != '"') {
                throw Cause.TEXT_AFTER_QUOTE.exceptionAt(index);
            }
            value.append('"');
        }
    }
}
