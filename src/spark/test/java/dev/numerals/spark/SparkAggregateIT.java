package dev.numerals.spark;

import static org.assertj.core.api.Assertions.assertThat;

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
    void keepsGroupsApart() {
        assertThat(SPARK.column("SELECT numeral_guess_format(raw)" + ROWS + " GROUP BY id % 2 ORDER BY id % 2"))
                .containsExactly(COMMA, DOT);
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
