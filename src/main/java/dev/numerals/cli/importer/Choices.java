package dev.numerals.cli.importer;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. Null leaves a choice to the importer.
 *
 * @param headerLine counts from 1, or is {@link #NO_HEADER}
 */
record Choices(
        @Nullable Charset encoding,
        @Nullable Separator separator,
        @Nullable Long headerLine,
        char quote) {
    static final long NO_HEADER = 0;

    /** No imported text holds NUL. */
    static final char NO_QUOTE = '\0';
}
