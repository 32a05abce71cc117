package dev.numerals.text;

import java.util.List;

/** A sign after the digits that multiplies them by a power of ten. */
enum Scale {
    NONE,
    PERCENT,
    COMPACT;

    /** The letter at index {@code i} stands for {@code 1000^(i + 1)}. */
    static final List<String> COMPACT_LETTERS = List.of("K", "M", "B", "T");

    static Scale of(Settings settings) {
        return settings.has(Key.PERCENT) ? PERCENT : settings.has(Key.COMPACT) ? COMPACT : NONE;
    }
}
