package dev.numerals.internal.read;

import dev.numerals.internal.fault.Result;

/** What lenient reading found in a cell. */
final class Amount extends Result {
    static final int NO_UNIT = -1;

    /** A signed {@link Quantity}, a value that is written without digits, or no value. */
    final Result content;

    /** A mask of {@link Part}s. */
    final int parts;

    /** Which of the grammar's suffixes it had. */
    final int unit;

    Amount(Result content, int parts, int unit) {
        this.content = content;
        this.parts = parts;
        this.unit = unit;
    }
}
