package dev.numerals.bench;

import static dev.numerals.bench.DatabaseSpeed.ROWS;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The extension beside the built-ins, from a new connection's first query to a warm million rows. */
final class PostgresqlSpeed {
    private record Work(String name, String ours, String peer) {}

    private record Setting(String name, String table, int connections) {}

    private static final List<Work> WORKS = List.of(
            new Work("`sci`", DatabaseSpeed.SCIENTIFIC, DatabaseSpeed.TO_SCIENTIFIC),
            new Work("`fix group`", DatabaseSpeed.GROUPED, DatabaseSpeed.TO_GROUPED),
            new Work("strict reading", DatabaseSpeed.READ, DatabaseSpeed.TO_NUMBER),
            new Work("`amount`", "numeral_read_numeric(good, 'amount')", DatabaseSpeed.TO_NUMBER),
            new Work(
                    "general path",
                    "numeral_write(n, 'fix group', 20)",
                    "to_char(n, 'FM999,999,990.00000000000000000000')"));

    private static final List<Setting> FIRST_QUERIES = List.of(
            new Setting("first query, 50 rows", "few", 31),
            new Setting("first query, 10,000 rows", "more", 31),
            new Setting("first query, a million rows, parallel", "samples", 7));

    private static final int PGBENCH_CONNECTIONS = 100;

    /** Each is a call that everyday.tsv lacks, and its peer. */
    private static final String[][] OTHER_CALLS = {
        {"numeral_try_read_numeric(bad)", "numeral_try_read_numeric(good)"},
        {"numeral_guess_format(good)", "numeral_read_numeric(good, 'lenient')"},
        {"numeral_write(n, 'cheque')", "cash_words(CAST(n AS money))"},
        {"numeral_round(n, 'fix', 2)", "round(n, 2)"}
    };

    private PostgresqlSpeed() {}

    static void report() throws SQLException, IOException, InterruptedException {
        try (Database server = Database.postgresql()) {
            DatabaseSpeed.fillPostgresql(server);
            server.execute(
                    "CREATE TABLE few AS SELECT * FROM samples LIMIT 50",
                    "CREATE TABLE more AS SELECT * FROM samples LIMIT 10000",
                    "VACUUM FREEZE ANALYZE few, more",
                    "CHECKPOINT");
            List<String> headings = new ArrayList<>(List.of("Ratio (ours / built-in, ms)"));
            WORKS.forEach(work -> headings.add(work.name()));
            Table.start(
                    "PostgreSQL " + server.value("SELECT split_part(current_setting('server_version'), ' ', 1)")
                            + ", extension",
                    headings.toArray(String[]::new));
            for (Setting setting : FIRST_QUERIES) {
                row(setting.name(), work -> firstQueries(work, setting));
            }
            row("a million rows, warm and serial", work -> server.nanos(over(work.ours()), over(work.peer())));

            row("pgbench, a connection for each 50 rows", work ->
                    new double[] {pgbench(work.ours()), pgbench(work.peer())});
            memoryRow();
            otherCalls(server);
        }
    }

    private interface Measurement {
        /** Our time and the peer's. */
        double[] nanos(Work work) throws SQLException, IOException, InterruptedException;
    }

    private static void row(String name, Measurement measurement)
            throws SQLException, IOException, InterruptedException {
        List<String> cells = new ArrayList<>(List.of(name));
        for (Work work : WORKS) {
            double[] nanos = measurement.nanos(work);
            double ratio = nanos[0] / nanos[1];
            cells.add(Table.number(ratio, 2) + " (" + millis(nanos[0]) + " / " + millis(nanos[1]) + ")");
        }
        Table.row(cells.toArray(String[]::new));
    }

    private static String millis(double nanos) {
        return Table.number(nanos / 1e6, nanos < 50e6 ? 1 : 0);
    }

    private static double[] firstQueries(Work work, Setting setting) throws SQLException {
        String[] calls = {work.ours(), work.peer()};
        double[][] nanos = new double[calls.length][setting.connections()];
        for (int round = 0; round < setting.connections(); round++) {
            for (int call = 0; call < calls.length; call++) {
                try (Database fresh = Database.untouchedPostgresql()) {
                    nanos[call][round] = fresh.nanosOnce(over(calls[call], setting.table()));
                }
            }
        }
        return new double[] {Database.median(nanos[0]), Database.median(nanos[1])};
    }

    /** The mean time to connect, log in, ask and leave. */
    private static double pgbench(String call) throws IOException, InterruptedException {
        Path script = Files.writeString(Files.createTempFile("numerals", ".sql"), over(call, "few"));
        try {
            Process run = new ProcessBuilder(
                            "pgbench",
                            "--no-vacuum",
                            "--connect",
                            "--transactions=" + PGBENCH_CONNECTIONS,
                            "--file=" + script)
                    .redirectErrorStream(true)
                    .start();
            String output = new String(run.getInputStream().readAllBytes(), UTF_8);
            if (run.waitFor() != 0) {
                throw new IOException(output);
            }
            return 1e9 / number(output, "tps = ");
        } finally {
            Files.delete(script);
        }
    }

    /** What a serial million rows add to a backend, beyond what the built-in's have. */
    private static void memoryRow() throws SQLException {
        List<String> cells = new ArrayList<>(List.of("private memory added, MB"));
        for (Work work : WORKS) {
            try (Database fresh = Database.postgresql()) {
                fresh.value(over(work.peer()));
                double before = privateMegabytes(fresh);
                fresh.value(over(work.ours()));
                cells.add(Table.number(privateMegabytes(fresh) - before, 1));
            }
        }
        Table.row(cells.toArray(String[]::new));
    }

    /** Of the connection's backend. */
    static double privateMegabytes(Database server) throws SQLException {
        return number(server.value("SELECT pg_read_file('/proc/self/status')"), "RssAnon:") / 1024;
    }

    private static void otherCalls(Database server) throws SQLException {
        Table.start("Other calls, warm and serial", "Work", "Ours, ns", "Peer", "Peer, ns", "Ratio");
        for (String[] calls : OTHER_CALLS) {
            double[] nanos = server.nanos(over(calls[0]), over(calls[1]));
            Table.row(
                    '`' + calls[0] + '`',
                    Table.number(nanos[0] / ROWS, 0),
                    '`' + calls[1] + '`',
                    Table.number(nanos[1] / ROWS, 0),
                    Table.number(nanos[0] / nanos[1], 2));
        }
    }

    private static String over(String call) {
        return over(call, "samples");
    }

    private static String over(String call, String table) {
        return "SELECT " + (call.contains("guess") ? call : "count(" + call + ")") + " FROM " + table;
    }

    private static double number(String text, String label) {
        Matcher found = Pattern.compile(label + "\\s*([0-9.]+)").matcher(text);
        if (!found.find()) {
            throw new IllegalStateException("No " + label + " in " + text);
        }
        return Double.parseDouble(found.group(1));
    }
}
