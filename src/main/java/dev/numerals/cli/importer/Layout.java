package dev.numerals.cli.importer;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where the table lies in a file, as the user's choices and its first rows show.
 *
 * @param firstLine the line at which {@link #find} leaves the text
 * @param headerLine or {@link Choices#NO_HEADER}
 * @param width the number of columns
 * @param widest the most cells that a row may have, the blank ones at its end included
 */
record Layout(Separator separator, long firstLine, long headerLine, int width, int widest) {
    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final int SAMPLE_ROWS = 1000;

    /** A spreadsheet may pad its rows to its last column, which is more than a database table can have. */
    private static final int WIDEST_PADDING = 1000;

    /** Excel's hint. A spreadsheet that saves it again quotes or pads it. */
    private static final Pattern SEPARATOR_LINE =
            Pattern.compile("(?i)(\"?)sep=(\\\\t|[^\"\r\n])\\1[,;\t| ]*(\\R|\\z)");

    private static final Pattern ONLY_SEPARATORS = Pattern.compile("[\\s,;|]*");
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table)\\b");

    /** Leaves the text past a {@code sep=} line, and at the header if the user gave its line. */
    static Layout find(BufferedReader text, Choices choices) throws IOException {
        String start = peek(text);
        Separator separator = choices.separator();
        if (separator == null && MARKUP.matcher(start).lookingAt()) {
            throw new ImportException("the file is HTML or XML, not CSV");
        }
        Long headerLine = choices.headerLine();
        long firstLine = 1;
        Matcher hint = SEPARATOR_LINE.matcher(start);
        if (hint.lookingAt()) {
            firstLine = 2;
            if (separator == null) {
                separator = hint.group(2).length() > 1
                        ? Separator.TAB
                        : new Separator(hint.group(2).charAt(0));
            }
        }
        if (headerLine != null && headerLine != Choices.NO_HEADER) {
            firstLine = headerLine;
        }
        for (long line = 1; line < firstLine; line++) {
            if (text.readLine() == null) {
                break;
            }
        }
        return new Sample(peek(text), firstLine, choices).layout(separator);
    }

    private static String peek(BufferedReader text) throws IOException {
        char[] start = new char[SAMPLE_CHARACTERS];
        text.mark(start.length + 1);
        int length = 0;
        for (int count = 0; count >= 0 && length < start.length; length += Math.max(count, 0)) {
            count = text.read(start, length, start.length - length);
        }
        text.reset();
        return new String(start, 0, length);
    }

    private record Sample(String text, long firstLine, Choices choices) {
        Layout layout(@Nullable Separator given) throws IOException {
            if (given == null && ONLY_SEPARATORS.matcher(text).matches()) {
                throw noRows();
            }
            Separator separator = given != null ? given : findSeparator();
            if (separator.symbol() == choices.quote()) {
                throw new ImportException("the separator is also the quote; change one with " + ImportOptions.QUOTE);
            }
            Reading reading = read(separator);
            Row top = reading.topRow();
            if (!isHeaded()) {
                int usual = HeaderFinder.commonest(reading.rows().stream().map(Row::width));
                int width = Math.max(reading.rows().get(0).width(), usual);
                return new Layout(separator, firstLine, Choices.NO_HEADER, width, width);
            }
            if (choices.headerLine() != null && top.line() != firstLine) {
                throw noRows();
            }
            if (reading.doubt() != null) {
                throw new ImportException(top.line(), reading.doubt());
            }
            int widest = reading.body().stream()
                    .mapToInt(Row::width)
                    .filter(width -> width >= top.width())
                    .min()
                    .orElse(top.width());
            return new Layout(separator, firstLine, top.line(), width(reading), widest);
        }

        /** Unnamed columns at the end are left out if empty. In a long file, a row not yet seen may fill them. */
        private int width(Reading reading) {
            int width = reading.topRow().width();
            boolean allSeen = !isPartial() && reading.rows().size() < SAMPLE_ROWS;
            int reach = reading.table().stream().mapToInt(Row::reach).max().orElseThrow();
            return allSeen || width > WIDEST_PADDING ? Math.min(width, reach) : width;
        }

        private Separator findSeparator() throws IOException {
            List<Reading> readings = new ArrayList<>();
            for (Separator separator : Separator.USUAL) {
                try {
                    if (separator.symbol() != choices.quote() && text.indexOf(separator.symbol()) >= 0) {
                        readings.add(read(separator));
                    }
                } catch (ImportException noRow) {
                    // With the wrong separator, sound quotes look broken.
                }
            }
            return SeparatorFinder.find(readings, isHeaded());
        }

        private Reading read(Separator separator) throws IOException {
            RowReader reader = new RowReader(new StringReader(text), firstLine, separator, choices.quote());
            List<Row> rows = new ArrayList<>();
            boolean broken = false;
            try {
                for (Row row = reader.next(); row != null && rows.size() < SAMPLE_ROWS; row = reader.next()) {
                    rows.add(row);
                }
                // The sample may end inside its last row.
                if (isPartial() && rows.size() > 1) {
                    rows.remove(rows.size() - 1);
                }
            } catch (ImportException brokenQuote) {
                if (rows.isEmpty()) {
                    throw brokenQuote;
                }
                // If this separator is chosen, the load will report it.
                broken = !isPartial();
            }
            if (rows.isEmpty()) {
                throw noRows();
            }
            if (isHeaded() && choices.headerLine() != null) {
                return new Reading(separator, rows, broken, 0, null);
            }
            HeaderFinder.Header header = HeaderFinder.find(rows);
            return new Reading(separator, rows, broken, header.index(), isHeaded() ? header.doubt() : null);
        }

        private boolean isPartial() {
            return text.length() == SAMPLE_CHARACTERS;
        }

        private boolean isHeaded() {
            Long line = choices.headerLine();
            return line == null || line != Choices.NO_HEADER;
        }

        private ImportException noRows() {
            return choices.headerLine() != null && isHeaded()
                    ? new ImportException(
                            firstLine, ImportOptions.HEADER + " names a line that is empty or past the end")
                    : new ImportException("the file is empty");
        }
    }
}
