package dev.numerals.bench;

import dev.numerals.sql.Functions;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;

/** How time and memory grow with rows, digits, threads and formats. */
final class Scaling {
    private static final int CALLS = 20_000_000;

    private Scaling() {}

    static void report() throws SQLException {
        Table.start("Scaling", "Change", "Before", "After", "Ratio");
        rowsAndFormats();
        digits(
                "read as an integer",
                count -> Functions.read(digits(count), "integer", "").length());
        digits(
                "written in base 36",
                count -> Functions.write(digits(count), "base=36").length());
        times("one thread to two, each with the same rows", threads(1), threads(2));
        workers();
    }

    private static void rowsAndFormats() throws SQLException {
        try (Database server = Database.postgresql()) {

            String rows = "SELECT count(numeral_write(x / 7::float8, %s, 6)) FROM (SELECT generate_series(1, %d) x) t";
            double few = server.nanos(String.format(rows, "'sci'", 1_000_000))[0];
            double fewMemory = PostgresqlSpeed.privateMegabytes(server);
            times("PostgreSQL, 1M to 10M rows", few, server.nanosOnce(String.format(rows, "'sci'", 10_000_000)));
            memory("the backend's private memory then", fewMemory, PostgresqlSpeed.privateMegabytes(server));

            String eachItsOwn = "'sci suffix=x' || x";
            double nanos = server.nanosOnce(String.format(rows, eachItsOwn, 30_000));
            double someMemory = PostgresqlSpeed.privateMegabytes(server);
            times(
                    "a new format on each row, 30,000 to 300,000 rows",
                    nanos,
                    server.nanosOnce(String.format(rows, eachItsOwn, 300_000)));
            memory("the backend's private memory then", someMemory, PostgresqlSpeed.privateMegabytes(server));
        }
    }

    private interface DigitWork {
        int run(int count);
    }

    private static String digits(int count) {
        return "1234567897".repeat(count / 10);
    }

    private static void digits(String work, DigitWork call) {
        times("19,000 to 190,000 digits, " + work, median(() -> call.run(19_000)), median(() -> call.run(190_000)));
    }

    private static double threads(int count) {
        return median(() -> {
            List<CompletableFuture<Integer>> running = new ArrayList<>();
            for (int thread = 0; thread < count; thread++) {
                running.add(CompletableFuture.supplyAsync(Scaling::writeMany, task -> new Thread(task).start()));
            }
            return running.stream().mapToInt(CompletableFuture::join).sum();
        });
    }

    private static int writeMany() {
        int length = 0;
        for (int i = 0; i < CALLS / 4; i++) {
            length += Functions.write(i / 7.0, i % 2 == 0 ? "sci" : "fix group", 6)
                    .length();
        }
        return length;
    }

    private static void workers() throws SQLException {
        try (Database server = Database.postgresql()) {
            DatabaseSpeed.fillPostgresql(server);
            // Ten calls a row, so that starting a worker is not all that is measured.
            String query = "SELECT count(numeral_write(f * k, 'sci', 6)) FROM samples, generate_series(1, 10) k";
            server.nanosOnce(query);
            double one = server.nanosOnce(query);
            server.execute(
                    "SET max_parallel_workers_per_gather = 2",
                    "SET parallel_leader_participation = off",
                    "SET parallel_setup_cost = 0");
            times("PostgreSQL, 10M calls, one process to two workers", one, server.nanosOnce(query));
        }
    }

    private static double median(IntSupplier work) {
        double[] nanos = new double[7];
        for (int i = 0; i < nanos.length; i++) {
            long start = System.nanoTime();
            if (work.getAsInt() <= 0) {
                throw new IllegalStateException("Nothing was written");
            }
            nanos[i] = (double) (System.nanoTime() - start);
        }
        return Database.median(nanos);
    }

    private static void times(String change, double before, double after) {
        Table.row(
                change,
                Table.number(before / 1e6, 1) + " ms",
                Table.number(after / 1e6, 1) + " ms",
                Table.number(after / before, 1));
    }

    private static void memory(String change, double before, double after) {
        Table.row(
                change,
                Table.number(before, 0) + " MB",
                Table.number(after, 0) + " MB",
                Table.number(after / before, 1));
    }
}
