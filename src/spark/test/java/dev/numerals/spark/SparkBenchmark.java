package dev.numerals.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.SparkSession;

/** Times the functions beside Spark's own on one thread, and prints a Markdown table: {@code make bench-spark}. */
final class SparkBenchmark {
    private static final int ROWS = 500_000;
    private static final int WARM_UPS = 2;
    private static final int REPETITIONS = 7;

    /** The floor is the same query on the bare column. */
    private record Work(String name, String ours, String peer, String floor) {}

    private static final List<Work> WORKS = List.of(
            writing("DOUBLE", "as_double", 2),
            writing("DECIMAL(12, 2)", "as_decimal", 2),
            writing("BIGINT", "as_bigint", 0),
            reading("`1234567.89`", "plain", "9999999.99"),
            reading("`1,234,567.89`", "grouped", "9,999,999.99"),
            reading("`1,234,567.89`, one row in ten junk", "dirty", "9,999,999.99"));

    private SparkBenchmark() {}

    private static Work writing(String type, String column, int places) {
        return new Work(
                "write a " + type + ", grouped, to " + places + " places; peer `format_number`",
                "numeral_write(" + column + ", 'fix group', " + places + ")",
                "format_number(" + column + ", " + places + ")",
                column);
    }

    private static Work reading(String sample, String column, String picture) {
        return new Work(
                "read " + sample + "; peer `try_to_number`",
                "numeral_try_read_numeric(" + column + ")",
                "try_to_number(" + column + ", '" + picture + "')",
                column);
    }

    /** Takes a scratch folder. */
    public static void main(String[] arguments) {
        SparkSession spark = Sessions.builder("local[1]", Path.of(arguments[0])).getOrCreate();
        try {
            cacheInput(spark);
            requireEqualAnswers(spark);
            print(spark.version(), measure(spark));
        } finally {
            spark.stop();
        }
    }

    private static void cacheInput(SparkSession spark) {
        spark.sql("""
                CACHE TABLE input AS
                SELECT *, if(id %% 10 = 0, 'call us', grouped) AS dirty FROM (
                    SELECT *, CAST(as_decimal AS STRING) AS plain, format_number(as_decimal, 2) AS grouped FROM (
                        SELECT id, as_bigint, as_bigint / 137D AS as_double,
                            CAST(as_bigint * 0.01 AS DECIMAL(12, 2)) AS as_decimal
                        FROM (SELECT id, pmod(xxhash64(id), 1000000000) AS as_bigint FROM range(0, %d, 1, 1))))
                """.formatted(ROWS));
    }

    private static void requireEqualAnswers(SparkSession spark) {
        for (Work work : WORKS) {
            long different = spark.table("input")
                    .where(work.ours() + " IS DISTINCT FROM " + work.peer())
                    .count();
            if (different > 0) {
                throw new IllegalStateException(work.name() + ": the answers differ in " + different + " rows");
            }
        }
    }

    /** Every round runs every query, so that a slow spell of the machine falls on both sides. */
    private static Map<String, List<Long>> measure(SparkSession spark) {
        Map<String, List<Long>> times = new LinkedHashMap<>();
        for (int round = -WARM_UPS; round < REPETITIONS; round++) {
            for (Work work : WORKS) {
                for (String expression : List.of(work.ours(), work.peer(), work.floor())) {
                    long start = System.nanoTime();
                    spark.table("input")
                            .selectExpr(expression)
                            .write()
                            .format("noop")
                            .mode("append")
                            .save();
                    long elapsed = System.nanoTime() - start;
                    if (round >= 0) {
                        times.computeIfAbsent(expression, unused -> new ArrayList<>())
                                .add(elapsed);
                    }
                }
            }
        }
        return times;
    }

    private static void print(String version, Map<String, List<Long>> times) {
        System.out.printf(
                Locale.ROOT,
                "Spark %s on one thread: whole-query time over %,d cached rows, median of %d.%n%n",
                version,
                ROWS,
                REPETITIONS);
        System.out.println("| Work | Ours, ns/row | Peer, ns/row | Ratio | No function, ns/row |");
        System.out.println("|---|--:|--:|--:|--:|");
        for (Work work : WORKS) {
            double ours = medianPerRow(times.get(work.ours()));
            double peer = medianPerRow(times.get(work.peer()));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f | %.0f | %.2f | %.0f |%n",
                    work.name(),
                    ours,
                    peer,
                    ours / peer,
                    medianPerRow(times.get(work.floor())));
        }
    }

    private static double medianPerRow(List<Long> times) {
        Collections.sort(times);
        return (double) times.get(times.size() / 2) / ROWS;
    }
}
