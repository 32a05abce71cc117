package dev.numerals.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.testing.ColumnCases;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code numeral_guess_format} wherever Spark allows an aggregate. */
class SparkAggregateIT {
    private static final String COMMA = "lenient point=,";
    private static final String DOT = "lenient point=.";
    private static final String UNDECIDED = "lenient";

    /** One row in each partition, so that every answer needs a merge. */
    private static final String ROWS =
            " FROM (SELECT id, array(NULL, '1.234', '7,5', '7.5')[CAST(id AS INT)] AS raw FROM range(0, 4, 1, 4))";

    private static final LocalSpark SPARK = new LocalSpark();

    static List<Map<String, String>> modes() {
        return List.of(Map.of(), LocalSpark.INTERPRETED);
    }

    @ParameterizedTest
    @MethodSource("modes")
    void mergesPartitionsUnderFiltersAndDistinct(Map<String, String> mode) {
        assertThat(new LocalSpark(mode).row("""
                        SELECT numeral_guess_format(raw), numeral_guess_format(raw) FILTER (WHERE id < 3),
                            numeral_guess_format(DISTINCT nullif(raw, '7,5')), numeral_guess_format(NULL)""" + ROWS)).containsExactly(UNDECIDED, COMMA, DOT, null);
    }

    @Test
    void guessesTheColumns() throws Exception {
        ColumnCases.assertPass(StandardSql.on(SPARK));
    }

    @Test
    void keepsGroupsApart() {
        assertThat(SPARK.column("SELECT numeral_guess_format(raw)" + ROWS + " GROUP BY id % 2 ORDER BY id % 2"))
                .containsExactly(COMMA, DOT);
    }

    /** Past 128 groups, Spark spills the states and merges them again in sorted order. */
    @Test
    void keepsManyGroupsApartBesideOtherAggregates() {
        assertThat(SPARK.rows("""
                        SELECT g % 2, guess, rows, count(*) FROM (
                            SELECT id % 500 AS g, count(*) AS rows,
                                numeral_guess_format(CASE WHEN id >= 500 THEN '1.234' WHEN id % 2 = 0 THEN '12,50' ELSE '12.50' END) AS guess
                            FROM range(0, 1500, 1, 2) GROUP BY g)
                        GROUP BY ALL ORDER BY 1""")).containsExactly(List.of(0L, COMMA, 3L, 250L), List.of(1L, DOT, 3L, 250L));
    }

    /** Spark stores a view as its text, so this is all that a view made with an earlier release needs. */
    @Test
    void runsInAView() {
        SPARK.sql(
                "CREATE TEMPORARY VIEW guessed AS SELECT numeral_guess_format(raw) AS words" + ROWS + " WHERE id < 3");
        assertThat(SPARK.column("SELECT a.words FROM guessed a JOIN guessed b ON a.words = b.words"))
                .containsExactly(COMMA);
    }

    @Test
    void runsOverAWindow() {
        assertThat(SPARK.column("SELECT numeral_guess_format(raw) OVER (ORDER BY id)" + ROWS + " ORDER BY id"))
                .containsExactly(null, UNDECIDED, COMMA, UNDECIDED);
    }

    @Test
    void givesNullForNoRows() {
        assertThat(SPARK.row("SELECT numeral_guess_format(raw)" + ROWS + " WHERE id > 9"))
                .containsOnlyNulls();
    }
}
