package dev.numerals.cli.importer;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the rows of a text that are not empty. */
final class RowReader {
    private static final int LONGEST_CELL = 1 << 24;

    private final Collector collector;
    private final Iterator<Row> rows;

    /** @param firstLine the line of the file at which the text starts */
    RowReader(Reader text, long firstLine, Dialect dialect) {
        collector = new Collector(firstLine - 1);
        rows = CsvReader.builder()
                .fieldSeparator(dialect.separator().symbol())
                .quoteCharacter(dialect.quote())
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .maxBufferSize(LONGEST_CELL)
                .build(collector, PlainCsv.of(text, dialect))
                .iterator();
    }

    /** Null at the end. */
    @Nullable
    Row next() throws IOException {
        try {
            while (rows.hasNext()) {
                Row row = rows.next();
                if (row.reach() > 0) {
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException wrapped) {
            throw wrapped.getCause();
        } catch (CsvParseException broken) {
            if (broken.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            throw new ImportException(
                    collector.line(),
                    "a quoted cell is never closed, has text after its closing quote, or is too long",
                    List.of(
                            new Remedy(Flag.SEPARATOR, Separator.SPACE.value(), "if blanks part the cells", true),
                            new Remedy(Flag.ESCAPE, Flag.BACKSLASH, "if a backslash escapes a quote"),
                            new Remedy(Flag.QUOTE, Flag.NONE, "if quotes are plain text")));
        }
    }

    /** Whether the latest row has a cell in quotes. Only such a cell can be empty text, or hold a line break. */
    boolean sawQuotes() {
        return collector.sawQuotes;
    }

    /** The library's own records do not tell an empty cell from a quoted empty text. */
    private static final class Collector extends AbstractBaseCsvCallbackHandler<Row> {
        private final long linesBefore;
        private List<@Nullable String> cells = new ArrayList<>();
        private boolean sawQuotes;

        Collector(long linesBefore) {
            this.linesBefore = linesBefore;
        }

        long line() {
            return linesBefore + getStartingLineNumber();
        }

        @Override
        protected void handleBegin(long startingLineNumber) {
            cells = new ArrayList<>(cells.size());
            sawQuotes = false;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            sawQuotes |= quoted;
            cells.add(length == 0 && !quoted ? null : new String(buffer, offset, length));
        }

        @Override
        protected Row buildRecord() {
            return new Row(line(), cells);
        }
    }
}
