package dev.numerals.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The cleaning example loses no row. */
class SparkCleaningIT {
    private final LocalSpark spark = new LocalSpark();

    private void clean(String input) throws IOException {
        spark.sql("CREATE TEMPORARY VIEW imported AS " + input);
        CleaningJob.statements().forEach(spark::sql);
    }

    @Test
    void givesTheTotalsOfAGeneratedExport() throws IOException {
        DirtyColumn column = new DirtyColumn(20_000);
        clean(column.query(3));
        assertThat(DirtyColumn.Totals.found(spark.session())).isEqualTo(column.expected());
        assertThat(spark.rows("SELECT raw, reason FROM rejects WHERE id IN (0, 2) ORDER BY id"))
                .satisfiesExactly(
                        junk -> assertThat((String) junk.get(1)).startsWith("cannot read \"call us\" as decimal"),
                        wide -> assertThat((String) wide.get(1))
                                .startsWith("cannot read \"0,1234567890123456789\" as numeric")
                                .contains("20 digits before the point and 18 after it"));
    }

    @Test
    void rejectsWhatTheColumnLeavesAmbiguousOrTheTypeCannotHold() throws IOException {
        clean("SELECT * FROM VALUES (1, '1.234'), (2, '1e20'), (3, '1/3'), (4, 'NaN'), (5, '7'), (6, '') t(id, raw)");
        assertThat(spark.column("SELECT id FROM rejects ORDER BY id")).isEqualTo(List.of(1, 2, 3, 4));
        assertThat(spark.column("SELECT id FROM amounts ORDER BY id")).isEqualTo(List.of(5, 6));
    }

    @Test
    void keepsTheRowsOfAColumnThatIsAllNull() throws IOException {
        clean("SELECT id, CAST(NULL AS STRING) AS raw FROM range(3)");
        assertThat(spark.row("SELECT count(*), count(amount) FROM amounts")).containsExactly(3L, 0L);
        assertThat(spark.rows("SELECT * FROM rejects")).isEmpty();
    }
}
