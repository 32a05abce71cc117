package dev.numerals.internal.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The words that a fast path accepts. It takes a format only if it lists every word of it, so a new word gets the
 * general path until someone teaches it to the fast one.
 */
public final class WordSet {
    /** By each word's index: null if it is not accepted, empty if with any value, and else the values. */
    private final List<@Nullable List<?>> accepted;

    private WordSet(List<@Nullable List<?>> accepted) {
        this.accepted = accepted;
    }

    /** These words, with any value. */
    public static WordSet of(FormatWord<?>... words) {
        List<@Nullable List<?>> accepted = new ArrayList<>();
        for (int i = FormatWord.all().size(); i > 0; i--) {
            accepted.add(null);
        }
        for (FormatWord<?> word : words) {
            accepted.set(word.index(), List.of());
        }
        return new WordSet(accepted);
    }

    /** And this word with these values only, where a new value could mean something that the path does not do. */
    public <T> WordSet and(FormatWord<T> word, List<T> values) {
        List<@Nullable List<?>> more = new ArrayList<>(accepted);
        more.set(word.index(), values);
        return new WordSet(more);
    }

    public boolean covers(FormatSpec spec) {
        for (FormatWord<?> word : FormatWord.all()) {
            Object value = spec.get(word);
            List<?> values = accepted.get(word.index());
            if (value != null && (values == null || !(values.isEmpty() || values.contains(value)))) {
                return false;
            }
        }
        return true;
    }
}
