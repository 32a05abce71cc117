package dev.numerals.postgresql;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.numerals.testing.SqlSession;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A connection to PostgreSQL, and so one backend. Values come as the server's own text. */
public final class Session implements SqlSession, AutoCloseable {
    private final Connection connection;

    Session(String url) throws SQLException {
        connection = DriverManager.getConnection(url);
    }

    @Override
    public Optional<List<List<Object>>> run(String sql) throws SQLException {
        return SqlSession.of(connection).run(sql);
    }

    public void execute(String sql) throws SQLException {
        run(sql);
    }

    /** The first column of each row. */
    public List<String> column(String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    /** What {@code SELECT} followed by these words gives first. */
    public String select(String expression) throws SQLException {
        return column("SELECT " + expression).get(0);
    }

    /** The error that the statement must end in, as its SQLSTATE, a space and the whole message. */
    public String failure(String sql) {
        SQLException error = assertThrows(SQLException.class, () -> execute(sql), sql);
        return error.getSQLState() + " " + error.getMessage();
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
