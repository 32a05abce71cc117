package dev.numerals.bench;

import java.sql.SQLException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * {@code numeral_clean} of five messy columns on PostgreSQL, beside the least that regular expressions could do: delete
 * the other characters, and check nothing. In the environment, ROWS is the size of the smaller table.
 */
final class CleaningSpeed {
    private static final int ROWS = Integer.parseInt(Objects.requireNonNullElse(System.getenv("ROWS"), "200000"));
    private static final int ROUNDS = 5;

    /** In each column, one cell in fifty has no value, and one in a hundred is prose. */
    private static final String FILL = """
            CREATE TABLE %s AS SELECT id,
                CASE (id + 1) %% 100 WHEN 0 THEN 'on request' WHEN 1 THEN 'N/A' WHEN 2 THEN ''
                    ELSE to_char(n, 'FM$999,990.00') END AS price,
                CASE (id + 11) %% 100 WHEN 0 THEN 'on request' WHEN 1 THEN 'N/A' WHEN 2 THEN ''
                    ELSE translate(to_char(n / 7, 'FM999,990.00'), ',.', '.,') || ' €' END AS cost,
                CASE (id + 21) %% 100 WHEN 0 THEN 'on request' WHEN 1 THEN 'N/A' WHEN 2 THEN ''
                    ELSE round(n / 10000 - 30, 1) || '%%' END AS growth,
                CASE (id + 31) %% 100 WHEN 0 THEN 'on request' WHEN 1 THEN 'N/A' WHEN 2 THEN ''
                    ELSE translate(to_char(n - 300000, 'FM999,990.00PR'), '<>', '()') END AS balance,
                CASE (id + 41) %% 100 WHEN 0 THEN 'on request' WHEN 1 THEN 'N/A' WHEN 2 THEN ''
                    ELSE round(n / 1000, 1) || ' kg' END AS weight
            FROM generate_series(1, %d) id, LATERAL (SELECT id * 2654435761 %% 99990000 / 100.0) AS amounts (n)""";

    private static final String OURS = "CALL numeral_clean('%s', 'cleaned')";

    private static final String PEER = """
            CREATE TABLE cleaned AS SELECT id,
                nullif(regexp_replace(price, '[^0-9.]', '', 'g'), '')::numeric AS price,
                nullif(replace(regexp_replace(cost, '[^0-9,]', '', 'g'), ',', '.'), '')::numeric AS cost,
                nullif(regexp_replace(growth, '[^0-9.-]', '', 'g'), '')::numeric * 0.01 AS growth,
                nullif(regexp_replace(replace(balance, '(', '-'), '[^0-9.-]', '', 'g'), '')::numeric AS balance,
                nullif(regexp_replace(weight, '[^0-9.]', '', 'g'), '')::numeric AS weight
            FROM %s""";

    private CleaningSpeed() {}

    static void report() throws SQLException, InterruptedException {
        try (Database serial = Database.postgresql();
                Database parallel = Database.untouchedPostgresql()) {
            serial.execute(
                    FILL.formatted("small", ROWS),
                    FILL.formatted("large", 10 * ROWS),
                    "VACUUM FREEZE ANALYZE small, large",
                    "CHECKPOINT");
            if (!sums(serial, OURS).equals(sums(serial, PEER))) {
                throw new IllegalStateException("The two ways give different numbers");
            }
            Table.start(
                    "Cleaning five messy columns, PostgreSQL",
                    "Rows",
                    "Workers",
                    "`numeral_clean`, ms",
                    "Regular expressions, ms",
                    "Ratio",
                    "Most private memory, MB");
            row(serial, "none", "small", ROWS);
            row(serial, "none", "large", 10 * ROWS);
            row(parallel, "the default", "large", 10 * ROWS);
        }
    }

    private static String sums(Database database, String way) throws SQLException {
        database.execute(way.formatted("small"));
        String sums = database.value("""
                SELECT (trim_scale(sum(price)), trim_scale(sum(cost)), trim_scale(sum(growth)), trim_scale(sum(balance)),
                    trim_scale(sum(weight))) FROM cleaned""");
        database.execute("DROP TABLE cleaned");
        return sums;
    }

    private static void row(Database database, String workers, String source, int rows)
            throws SQLException, InterruptedException {
        double[] ours = new double[ROUNDS];
        double[] peer = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            ours[round] = millis(database, OURS.formatted(source));
            peer[round] = millis(database, PEER.formatted(source));
        }
        double ratio = Database.median(ours) / Database.median(peer);
        Table.row(
                Table.number(rows, 0),
                workers,
                Table.number(Database.median(ours), 0),
                Table.number(Database.median(peer), 0),
                Table.number(ratio, 2),
                Table.number(mostMegabytes(database, OURS.formatted(source)), 1));
    }

    private static double millis(Database database, String statement) throws SQLException {
        long start = System.nanoTime();
        database.execute(statement);
        double millis = (System.nanoTime() - start) / 1e6;
        database.execute("DROP TABLE cleaned");
        return millis;
    }

    /** Another connection watches the backend, in a run that is not timed. */
    private static double mostMegabytes(Database database, String statement) throws SQLException, InterruptedException {
        String kilobytes = "SELECT substring(pg_read_file('/proc/%s/status'), 'RssAnon:\\s*(\\d+)')"
                .formatted(database.value("SELECT pg_backend_pid()"));
        try (Database watcher = Database.untouchedPostgresql()) {
            CompletableFuture<Double> run = CompletableFuture.supplyAsync(() -> {
                try {
                    return millis(database, statement);
                } catch (SQLException error) {
                    throw new CompletionException(error);
                }
            });
            double most = 0;
            do {
                most = Math.max(most, Double.parseDouble(watcher.value(kilobytes)));
                Thread.sleep(10);
            } while (!run.isDone());
            run.join();
            return most / 1024;
        }
    }
}
