package dev.numerals.cli;

import java.io.IOException;
import java.io.Writer;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Prints the rows of a query. */
interface ResultPrinter {
    void print(ResultSet rows, Writer out) throws SQLException, IOException;
}
