package dev.numerals.bench;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;

/** A connection with the functions installed, and a way to time queries on it. */
final class Database implements AutoCloseable {
    private static final int WARM_UPS = 3;
    private static final int ROUNDS = 7;

    private final Connection connection;

    private Database(String url, String... setUp) throws SQLException {
        connection = DriverManager.getConnection(url);
        execute(setUp);
    }

    /** H2 would otherwise answer a repeated query from its last result. */
    static Database h2() throws SQLException {
        return new Database(
                "jdbc:h2:mem:;OPTIMIZE_REUSE_RESULTS=0", "RUNSCRIPT FROM 'classpath:/numerals/h2/install.sql'");
    }

    /** The throwaway cluster of scripts/with-postgres, with one process to a query. */
    static Database postgresql() throws SQLException {
        return new Database(
                System.getenv("NUMERALS_JDBC_URL"),
                "CREATE EXTENSION IF NOT EXISTS numerals",
                "SET max_parallel_workers_per_gather = 0",
                "SET jit = off");
    }

    /** A new connection to that cluster, with its default settings and nothing run yet. */
    static Database untouchedPostgresql() throws SQLException {
        return new Database(System.getenv("NUMERALS_JDBC_URL"));
    }

    /** Another database of that cluster, with nothing installed. */
    static Database postgresql(String name) throws SQLException {
        return new Database(
                System.getenv("NUMERALS_JDBC_URL").replace("/postgres?", "/" + name + "?"),
                "SET max_parallel_workers_per_gather = 0",
                "SET jit = off");
    }

    void execute(String... statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    String value(String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(query)) {
            result.next();
            return result.getString(1);
        }
    }

    double nanosOnce(String query) throws SQLException {
        long start = System.nanoTime();
        value(query);
        return (double) (System.nanoTime() - start);
    }

    /** The median time of each query. They take turns, so that a slow spell of the machine hits all alike. */
    double[] nanos(String... queries) throws SQLException {
        double[][] times = new double[queries.length][WARM_UPS + ROUNDS];
        for (int round = 0; round < WARM_UPS + ROUNDS; round++) {
            for (int query = 0; query < queries.length; query++) {
                times[query][round] = nanosOnce(queries[query]);
            }
        }
        return Arrays.stream(times)
                .mapToDouble(rounds -> median(Arrays.copyOfRange(rounds, WARM_UPS, rounds.length)))
                .toArray();
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
