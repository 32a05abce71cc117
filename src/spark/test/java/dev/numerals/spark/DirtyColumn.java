package dev.numerals.spark;

import java.math.BigDecimal;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A generated German export of any length, and what cleaning it must give, worked out without reading any text. */
record DirtyColumn(long rows) {
    private static final int KINDS = 20;
    private static final long STRIDE = 7_919;
    private static final long CENTS_BOUND = 100_000_000;

    /** The sums of ids show a row that was swapped for another, which the counts would not. */
    record Totals(long loaded, long loadedIds, long amounts, BigDecimal sum, long rejected, long rejectedIds) {
        static Totals found(SparkSession spark) {
            Row good = spark.sql("SELECT count(*), sum(id), count(amount), sum(amount) FROM amounts")
                    .head();
            Row bad = spark.sql("SELECT count(reason), sum(id) FROM rejects").head();
            return new Totals(
                    good.getLong(0),
                    good.getLong(1),
                    good.getLong(2),
                    good.getDecimal(3).setScale(2),
                    bad.getLong(0),
                    bad.getLong(1));
        }
    }

    /** Written with Spark's own functions only. */
    String query(int partitions) {
        return """
                SELECT id, CASE id %% %d
                    WHEN 0 THEN 'call us'
                    WHEN 1 THEN '1.2.3'
                    WHEN 2 THEN '0,1234567890123456789'
                    WHEN 3 THEN 'N/A'
                    WHEN 4 THEN NULL
                    WHEN 5 THEN '(' || shown || ')'
                    WHEN 6 THEN shown || '-'
                    WHEN 7 THEN '12.345'
                    WHEN 8 THEN '€ ' || shown
                    WHEN 9 THEN ' ' || shown || ' EUR'
                    ELSE shown END AS raw
                FROM (SELECT id, translate(format_number(id * %d %% %d * 0.01, 2), ',.', '.,') AS shown
                    FROM range(0, %d, 1, %d))
                """.formatted(KINDS, STRIDE, CENTS_BOUND, rows, partitions);
    }

    Totals expected() {
        long rejected = 0;
        long rejectedIds = 0;
        long blank = 0;
        long totalCents = 0;
        for (long id = 0; id < rows; id++) {
            long cents = id * STRIDE % CENTS_BOUND;
            switch ((int) (id % KINDS)) {
                case 0, 1, 2 -> {
                    rejected++;
                    rejectedIds += id;
                }
                case 3, 4 -> blank++;
                case 5, 6 -> totalCents -= cents;
                case 7 -> totalCents += 12_345_00;
                default -> totalCents += cents;
            }
        }
        long loaded = rows - rejected;
        long allIds = rows * (rows - 1) / 2;
        return new Totals(
                loaded, allIds - rejectedIds, loaded - blank, BigDecimal.valueOf(totalCents, 2), rejected, rejectedIds);
    }
}
