package dev.numerals.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The costliest inputs at and just past each limit. On PostgreSQL each gets a new connection.
 * H2 runs in this JVM, whose heap the script sets to 128 MB.
 */
final class WorstCases {

    private static final int SHOWN = Integer.getInteger("shown", 5);

    private record Timing(String name, String outcome, double h2, double postgresql) {
        double slower() {
            return Math.max(h2, postgresql);
        }
    }

    private WorstCases() {}

    static void report() throws SQLException, IOException {
        List<Timing> timings = new ArrayList<>();
        try (Database h2 = Database.h2()) {
            for (String line : Files.readAllLines(Path.of("src/jmh/worst-cases.tsv"))) {
                if (!line.startsWith("#")) {
                    timings.add(time(h2, line.split("\t", 2)));
                }
            }
        }
        timings.sort(Comparator.comparingDouble(Timing::slower).reversed());
        Table.start(
                "The slowest of " + timings.size() + " inputs at the limits",
                "Input",
                "Outcome",
                "H2, ms",
                "PostgreSQL, ms");
        for (Timing timing : timings.subList(0, Math.min(SHOWN, timings.size()))) {
            Table.row(
                    timing.name(),
                    timing.outcome(),
                    Table.number(timing.h2(), 0),
                    Table.number(timing.postgresql(), 0));
        }
    }

    private static Timing time(Database h2, String[] nameAndCall) throws SQLException {
        String query = "SELECT LENGTH(CAST(" + nameAndCall[1] + " AS VARCHAR))";
        try (Database server = Database.postgresql()) {
            long start = System.nanoTime();
            String embedded = outcome(h2, query);
            long between = System.nanoTime();
            String served = outcome(server, query);
            long end = System.nanoTime();
            String outcome = embedded.equals(served) ? served : "H2 " + embedded + "; PostgreSQL " + served;
            return new Timing(nameAndCall[0], outcome, (between - start) / 1e6, (end - between) / 1e6);
        }
    }

    /** Anything but an answer or one of our own errors, such as a lack of memory, stops the run. */
    private static String outcome(Database database, String query) throws SQLException {
        try {
            database.value(query);
            return "answers";
        } catch (SQLException error) {
            return switch (error.getSQLState()) {
                case "54000" -> "limit error";
                case "22003" -> "range error";
                case "22018", "22P02" -> "syntax error";
                default -> throw error;
            };
        }
    }
}
