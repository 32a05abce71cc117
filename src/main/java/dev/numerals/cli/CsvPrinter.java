package dev.numerals.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.h2.message.DbException;
import org.h2.tools.Csv;

/** Prints a header and rows with every value quoted, so that NULL, an empty field, differs from the empty text. */
final class CsvPrinter implements ResultPrinter {
    @Override
    public void print(ResultSet rows, Writer out) throws SQLException, IOException {
        Csv csv = new Csv();
        csv.setLineSeparator("\n");
        try {
            csv.write(keptOpen(out), rows);
        } catch (DbException wrapped) {
            if (wrapped.getSQLException().getCause() instanceof IOException writeError) {
                throw writeError;
            }
            throw wrapped.getSQLException();
        }
    }

    /** Csv closes its writer, and more results may follow. */
    private static Writer keptOpen(Writer writer) {
        return new FilterWriter(writer) {
            @Override
            public void close() {}
        };
    }
}
