package dev.numerals.text;

import dev.numerals.Mode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What a format's words say, once later words have overridden earlier ones. It does not change after parsing. */
final class Settings {
    /** By canonical word. */
    static final Map<String, Mode> MODES = Map.of(
            "gen", Mode.GENERAL,
            "fix", Mode.FIXED,
            "sig", Mode.SIGNIFICANT,
            "sci", Mode.SCIENTIFIC,
            "eng", Mode.ENGINEERING,
            "fraction", Mode.FRACTION,
            "mixed", Mode.MIXED);

    /** A word without a value is stored with this one. */
    static final String BARE = "";

    private static final Key[] PRECISIONS = {Key.SHORT, Key.FREE, Key.PRECISION, Key.PLACES, Key.STEP};

    private final EnumMap<Key, String> values = new EnumMap<>(Key.class);
    private final List<String> nulls = new ArrayList<>();

    Settings copy() {
        Settings copy = new Settings();
        copy.values.putAll(values);
        copy.nulls.addAll(nulls);
        return copy;
    }

    void set(Key key, String value) {
        if (key == Key.NULL) {
            if (!nulls.contains(value)) {
                nulls.add(value);
            }
            return;
        }
        if (key == Key.LOCALE) {
            clear(Key.POINT, Key.GROUP, Key.GROUPING, Key.PLUS, Key.MINUS);
        } else if (List.of(PRECISIONS).contains(key)) {
            clear(PRECISIONS);
        }
        values.put(key, value);
    }

    void clear(Key... keys) {
        for (Key key : keys) {
            values.remove(key);
        }
    }

    boolean has(Key key) {
        return values.containsKey(key);
    }

    boolean hasAny(Key... keys) {
        for (Key key : keys) {
            if (has(key)) {
                return true;
            }
        }
        return false;
    }

    @Nullable
    String text(Key key) {
        return values.get(key);
    }

    String text(Key key, String otherwise) {
        return values.getOrDefault(key, otherwise);
    }

    int integer(Key key, int otherwise) {
        String value = values.get(key);
        return value == null ? otherwise : Integer.parseInt(value);
    }

    <E extends Enum<E>> E choice(Key key, E[] constants, E otherwise) {
        String value = values.get(key);
        return value == null ? otherwise : constants[key.choices.indexOf(value)];
    }

    Mode mode() {
        return MODES.getOrDefault(text(Key.MODE, ""), has(Key.MAX_DENOMINATOR) ? Mode.FRACTION : Mode.GENERAL);
    }

    boolean writesFractions() {
        return mode() == Mode.FRACTION || mode() == Mode.MIXED;
    }

    List<String> nulls() {
        return nulls;
    }

    /** The canonical words. */
    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" ");
        for (Map.Entry<Key, String> entry : values.entrySet()) {
            Key key = entry.getKey();
            String value = entry.getValue();
            if (key == Key.MODE) {
                words.add(value);
            } else {
                words.add(value.equals(BARE) && key.takes != Key.Takes.TEXT_OR_EMPTY ? key.word : word(key, value));
            }
        }
        for (String text : nulls) {
            words.add(word(Key.NULL, text));
        }
        return words.toString();
    }

    private static String word(Key key, String value) {
        return key.word + "=" + Words.quote(value);
    }
}
