package dev.numerals.cli.importer;

import java.io.IOException;

/** A file cannot be imported, and the message says why. It is an IOException so that a Reader can throw it. */
public final class ImportException extends IOException {
    private static final long serialVersionUID = 1L;

    private final long line;

    ImportException(String message) {
        this(0, message);
    }

    ImportException(long line, String message) {
        super(message);
        this.line = line;
    }

    /** The message, after the file's name and the line if there is one. */
    public String in(String source) {
        return source + (line > 0 ? ":" + line : "") + ": " + getMessage();
    }
}
