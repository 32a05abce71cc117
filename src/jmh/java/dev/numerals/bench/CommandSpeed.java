package dev.numerals.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Random;
import java.util.stream.Stream;

/** Times {@code numerals --clean} from its start to its end, beside DuckDB with replacements written for this very file. */
final class CommandSpeed {
    private static final Path FOLDER = Path.of("target/bench");
    private static final Path SOURCE = FOLDER.resolve("messy.csv");
    private static final Path OURS = FOLDER.resolve("clean.csv");
    private static final Path THEIRS = FOLDER.resolve("duckdb.csv");
    private static final int ROUNDS = 3;

    private static final String DUCKDB = """
            COPY (SELECT "Order ID", "Item",
                    TRY_CAST(replace(replace(replace("Price", ' €', ''), '.', ''), ',', '.') AS DECIMAL(18, 2)) AS "Price",
                    TRY_CAST(replace("Units", '.', '') AS BIGINT) AS "Units",
                    TRY_CAST(replace(replace("Discount", ' %%', ''), ',', '.') AS DECIMAL(9, 1)) * 0.01 AS "Discount"
                  FROM read_csv('%s', delim = ';', header = true, all_varchar = true)) TO '%s'
            """.formatted(SOURCE, THEIRS);

    private CommandSpeed() {}

    static void report() throws IOException, InterruptedException, SQLException {
        int rows = Integer.parseInt(System.getenv().getOrDefault("ROWS", "1000000"));
        long cents = writeSource(rows);
        double ours = Double.MAX_VALUE;
        double theirs = Double.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            ours = Math.min(ours, clean(false));
            try (Connection duckdb = DriverManager.getConnection("jdbc:duckdb:");
                    Statement statement = duckdb.createStatement()) {
                long start = System.nanoTime();
                statement.execute(DUCKDB);
                theirs = Math.min(theirs, (System.nanoTime() - start) / 1e9);
            }
        }
        check(OURS, rows, cents);
        check(THEIRS, rows, cents);
        Table.start("Cleaning a file", "Rows", "MB", "`--clean`, s", "DuckDB, s", "Ratio");
        Table.row(
                Table.number(rows, 0),
                Table.number(Files.size(SOURCE) / 1e6, 0),
                Table.number(ours, 2),
                Table.number(theirs, 2),
                Table.number(ours / theirs, 1));
        deleteFiles();
    }

    static void reportHeap() throws IOException, InterruptedException {
        int rows = 10_000_000;
        long cents = writeSource(rows);
        double seconds = Math.min(clean(true), clean(true));
        check(OURS, rows, cents);
        Table.start("Cleaning standard input in a 128 MB heap", "Rows", "MB", "Seconds");
        Table.row(Table.number(rows, 0), Table.number(Files.size(SOURCE) / 1e6, 0), Table.number(seconds, 1));
        deleteFiles();
    }

    /** Gives the sum of the prices. One in a thousand is prose. */
    private static long writeSource(int rows) throws IOException {
        Random random = new Random(1);
        List<String> items = List.of("Shaft", "Gear wheel", "Bearing", "Flange", "Valve, brass");
        long sum = 0;
        try (Writer out = Files.newBufferedWriter(SOURCE)) {
            out.write("Order ID;Item;Price;Units;Discount\n");
            for (int row = 0; row < rows; row++) {
                int cents = row % 1000 == 500 ? 0 : 1 + random.nextInt(2_000_000);
                sum += cents;
                String price =
                        cents == 0 ? "on request" : grouped(cents / 100) + "," + cents / 10 % 10 + cents % 10 + " €";
                out.write("A" + (100_000_000 + row) + ";" + items.get(random.nextInt(items.size())) + ";" + price + ";"
                        + grouped(random.nextInt(5000)) + ";" + random.nextInt(30) + "," + random.nextInt(10) + " %\n");
            }
        }
        return sum;
    }

    private static String grouped(int whole) {
        return whole < 1000 ? "" + whole : whole / 1000 + "." + ("" + (1000 + whole % 1000)).substring(1);
    }

    /** Gives the seconds. The launcher may first have to build, so time it more than once. */
    private static double clean(boolean piped) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder("./numerals", "--clean", piped ? "-" : SOURCE.toString())
                .redirectInput(SOURCE.toFile())
                .redirectOutput(OURS.toFile());
        command.environment().put("JDK_JAVA_OPTIONS", "-Xmx128m");
        long start = System.nanoTime();
        Process process = command.start();
        String said = new String(process.getErrorStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(said);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static void check(Path output, int rows, long cents) throws IOException {
        try (Stream<String> lines = Files.lines(output)) {
            LongSummaryStatistics prices = lines.skip(1)
                    .map(line -> line.replace("Valve, ", "").split(",", -1)[2])
                    .mapToLong(price -> price.isEmpty()
                            ? 0
                            : new BigDecimal(price).movePointRight(2).longValueExact())
                    .summaryStatistics();
            if (prices.getCount() != rows || prices.getSum() != cents) {
                throw new IllegalStateException(output + " has the wrong prices: " + prices);
            }
        }
    }

    private static void deleteFiles() throws IOException {
        for (Path file : List.of(SOURCE, OURS, THEIRS)) {
            Files.deleteIfExists(file);
        }
    }
}
