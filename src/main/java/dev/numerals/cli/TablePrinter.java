package dev.numerals.cli;

import java.io.IOException;
import java.io.Writer;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** Prints aligned columns under a header. It never cuts a value, as H2's Shell does: digits are the point here. */
final class TablePrinter implements ResultPrinter {
    /** Rows past these are streamed, so that a large result needs no memory. */
    private static final int MEASURED_ROWS = 1000;

    /** A longer value overflows its column instead of padding every other row. */
    private static final int WIDEST_COLUMN = 120;

    private static final Set<Integer> NUMBER_TYPES = Set.of(
            Types.TINYINT,
            Types.SMALLINT,
            Types.INTEGER,
            Types.BIGINT,
            Types.NUMERIC,
            Types.DECIMAL,
            Types.REAL,
            Types.FLOAT,
            Types.DOUBLE);

    @Override
    public void print(ResultSet rows, Writer out) throws SQLException, IOException {
        ResultSetMetaData columns = rows.getMetaData();
        int count = columns.getColumnCount();
        String[] header = new String[count];
        boolean[] numeric = new boolean[count];
        int[] widths = new int[count];
        for (int i = 0; i < count; i++) {
            header[i] = columns.getColumnLabel(i + 1);
            numeric[i] = NUMBER_TYPES.contains(columns.getColumnType(i + 1));
        }
        widen(widths, header);
        List<String[]> measured = new ArrayList<>();
        while (measured.size() < MEASURED_ROWS && rows.next()) {
            String[] row = cells(rows, count);
            widen(widths, row);
            measured.add(row);
        }
        out.write(line(header, widths, numeric));
        out.write(String.join("-+-", Arrays.stream(widths).mapToObj("-"::repeat).toList()) + "\n");
        for (String[] row : measured) {
            out.write(line(row, widths, numeric));
        }
        while (measured.size() == MEASURED_ROWS && rows.next()) {
            out.write(line(cells(rows, count), widths, numeric));
        }
    }

    private static String[] cells(ResultSet rows, int count) throws SQLException {
        String[] cells = new String[count];
        for (int i = 0; i < count; i++) {
            cells[i] = Objects.requireNonNullElse(rows.getString(i + 1), "NULL");
        }
        return cells;
    }

    private static void widen(int[] widths, String[] cells) {
        for (int i = 0; i < cells.length; i++) {
            widths[i] = Math.max(widths[i], Math.min(WIDEST_COLUMN, width(cells[i])));
        }
    }

    private static String line(String[] cells, int[] widths, boolean[] numeric) {
        StringJoiner line = new StringJoiner(" | ", "", "\n");
        for (int i = 0; i < cells.length; i++) {
            String padding = " ".repeat(Math.max(0, widths[i] - width(cells[i])));
            line.add(numeric[i] ? padding + cells[i] : i == cells.length - 1 ? cells[i] : cells[i] + padding);
        }
        return line.toString();
    }

    /** Terminal columns: overlines and direction marks take none, ideographs and full-width digits two. */
    private static int width(String text) {
        return text.codePoints()
                .map(c -> switch (Character.getType(c)) {
                    case Character.NON_SPACING_MARK, Character.FORMAT -> 0;
                    default -> Character.isIdeographic(c) || (c >= '！' && c <= '｠') ? 2 : 1;
                })
                .sum();
    }
}
