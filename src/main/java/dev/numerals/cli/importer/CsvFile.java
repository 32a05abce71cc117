package dev.numerals.cli.importer;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table in a file: its header, then its rows, each checked against the header. */
final class CsvFile {
    private final TextDecoder decoder;
    private final Layout layout;
    private final RowReader reader;
    private final Row header;
    private final Tally titles = new Tally();
    private final Tally shortRows = new Tally();
    private final Tally tallRows = new Tally();
    private final Tally rowsWithEmptyText = new Tally();
    private final int namedWidth;
    private long rowCount;

    CsvFile(InputStream in, Choices choices) throws IOException {
        decoder = new TextDecoder(in, choices.encoding());
        BufferedReader text = new BufferedReader(decoder);
        layout = Layout.find(text, choices);
        reader = new RowReader(text, layout.firstLine(), layout.separator(), choices.quote());
        header = isHeaded() ? readHeader() : new Row(0, Collections.nCopies(layout.width(), ""));
        namedWidth = isHeaded() ? header.reach() : layout.width();
    }

    private Row readHeader() throws IOException {
        for (Row row = reader.next(); row != null; row = reader.next()) {
            if (row.line() == layout.headerLine()) {
                return new Row(row.line(), row.cells().subList(0, layout.width()));
            }
            titles.add(row);
        }
        throw new IllegalStateException("the header was found in this very text");
    }

    /** Its cells are blank if the file has none. */
    Row header() {
        return header;
    }

    /** A row that fills no column beyond the header's, or null at the end. */
    @Nullable
    Row next() throws IOException {
        Row row = reader.next();
        if (row == null) {
            return null;
        }
        // Even an empty surplus cell is a fault: an unquoted separator may have pushed the others along.
        if (row.reach() > header.width() || row.width() > layout.widest()) {
            throw new ImportException(row.line(), tooManyCells(row));
        }
        if (row.width() < namedWidth) {
            shortRows.add(row);
        }
        if (row.lastLine() > row.line()) {
            tallRows.add(row);
        }
        if (row.cells().contains("")) {
            rowsWithEmptyText.add(row);
        }
        rowCount++;
        return row;
    }

    private String tooManyCells(Row row) {
        return "the row has %s cells, but %s %s; quote a cell that holds the separator (%s), or see %s and %s"
                .formatted(
                        row.width(),
                        isHeaded() ? "the header on line " + header.line() + " has" : "the first rows have",
                        header.width(),
                        layout.separator().name(),
                        ImportOptions.SEPARATOR,
                        ImportOptions.HEADER);
    }

    long rowCount() {
        return rowCount;
    }

    long bytesRead() {
        return decoder.bytesRead();
    }

    /** The encoding is certain only after the last row. */
    String choices() {
        return "encoding %s, separator %s, %s"
                .formatted(
                        decoder.charset(),
                        layout.separator().name(),
                        isHeaded() ? "header on line " + header.line() : "no header");
    }

    /** What else the user should know about the rows so far. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        titles.report("skipped above the header", notes);
        shortRows.report("with too few cells, filled with NULL", notes);
        tallRows.report("with a line break in a cell", notes);
        rowsWithEmptyText.report("with an empty cell in quotes, which is '' and not NULL", notes);
        return notes;
    }

    private boolean isHeaded() {
        return layout.headerLine() != Choices.NO_HEADER;
    }

    static String rows(long count) {
        return count + (count == 1 ? " row" : " rows");
    }

    private static final class Tally {
        private long count;
        private long firstLine;

        void add(Row row) {
            if (count++ == 0) {
                firstLine = row.line();
            }
        }

        void report(String what, List<String> notes) {
            if (count > 0) {
                notes.add("%s %s (%sline %s)".formatted(rows(count), what, count > 1 ? "first on " : "", firstLine));
            }
        }
    }
}
