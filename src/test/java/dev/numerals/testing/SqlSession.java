package dev.numerals.testing;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All that the runners need of a host. One without JDBC implements it by hand. */
@FunctionalInterface
public interface SqlSession {
    /**
     * Runs one statement.
     *
     * @return the rows of a query, as JDK values and nulls; empty for any other statement
     * @throws SQLException with the host's SQLSTATE and message
     */
    Optional<List<List<Object>>> run(String sql) throws SQLException;

    /** Runs on a connection in auto-commit mode, which the caller closes. */
    static SqlSession of(Connection connection) {
        return sql -> {
            try (Statement statement = connection.createStatement()) {
                statement.setEscapeProcessing(false);
                return statement.execute(sql) ? Optional.of(rows(statement.getResultSet())) : Optional.empty();
            }
        };
    }

    private static List<List<Object>> rows(ResultSet result) throws SQLException {
        List<List<Object>> rows = new ArrayList<>();
        while (result.next()) {
            List<Object> row = new ArrayList<>();
            for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                row.add(result.getObject(column));
            }
            rows.add(row);
        }
        return rows;
    }
}
