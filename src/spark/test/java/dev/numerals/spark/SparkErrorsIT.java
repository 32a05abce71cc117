package dev.numerals.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a Spark user catches. */
class SparkErrorsIT {
    private static final LocalSpark SPARK = new LocalSpark();

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            numeral_read_bigint('x' || id); NUMERAL_SYNTAX; 22018
            numeral_read_bigint('1e3' || id); NUMERAL_RANGE; 22003
            numeral_try_read_double('1', 'fixx' || id); NUMERAL_FORMAT; 22023
            numeral_read('1e99999999' || id, 'integer'); NUMERAL_LIMIT; 54000
            """)
    void eachKindHasItsConditionAndState(String call, String condition, String state) {
        SparkThrowable error = SPARK.error("SELECT " + call + " FROM range(1)");
        assertThat(error.getCondition()).isEqualTo(condition);
        assertThat(error.getSqlState()).isEqualTo(state);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT numeral_read('0x', 'integer')",
                "SELECT numeral_read(id || 'x', 'integer') FROM range(1)",
                "SELECT count(*) FROM range(1) GROUP BY numeral_read(id || 'x', 'integer')",
                "CREATE TABLE failed USING parquet AS SELECT numeral_read(id || 'x', 'integer') AS n FROM range(1)"
            })
    void theMessageArrivesUnwrapped(String sql) {
        Object message = SPARK.row("SELECT numeral_error('0x', 'integer')").get(0);
        SparkThrowable error = SPARK.error(sql);
        assertThat((Throwable) error).hasMessage("[NUMERAL_SYNTAX] " + message + " SQLSTATE: 22018");
        assertThat(error.getMessageParameters()).containsEntry("message", (String) message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            numeral_write(); WRONG_NUM_ARGS
            numeral_write(1, 'fix', 2, 3); WRONG_NUM_ARGS
            numeral_version(1); WRONG_NUM_ARGS
            numeral_guess_format('1', '2'); WRONG_NUM_ARGS
            numeral_write(1, format => 'fix'); NAMED_PARAMETERS_NOT_SUPPORTED
            numeral_write(1, 'fix', 2.5); DATATYPE_MISMATCH
            numeral_write(1, 2); DATATYPE_MISMATCH
            numeral_write(TRUE); DATATYPE_MISMATCH
            numeral_write(DATE '2026-01-01'); DATATYPE_MISMATCH
            numeral_write(INTERVAL 1 YEAR); DATATYPE_MISMATCH
            numeral_read_double(0.1D); DATATYPE_MISMATCH
            numeral_guess_format(1); DATATYPE_MISMATCH
            """)
    void aWrongCallFailsBeforeItRuns(String call, String condition) {
        SparkThrowable error = SPARK.error("SELECT " + call);
        assertThat(error.getCondition()).startsWith(condition);
        assertThat((Throwable) error)
                .isInstanceOf(AnalysisException.class)
                .hasMessageContaining(call.substring(0, call.indexOf('(')));
    }

    /** Spark wraps its own errors there too. */
    @Test
    void theErrorOfASubqueryIsTheRootCause() {
        assertThatThrownBy(() -> SPARK.rows("SELECT (SELECT max(numeral_read_bigint(id || 'x')) FROM range(1))"))
                .rootCause()
                .hasMessageStartingWith("[NUMERAL_SYNTAX] cannot read \"0x\"");
    }

    @Test
    void aBranchThatIsNotTakenRaisesNothing() {
        assertThat(SPARK.column("""
                        SELECT CASE WHEN id > 5 THEN numeral_read_bigint('x') + numeral_read_bigint(id || 'x') ELSE id END
                        FROM range(1)""")).containsExactly(0L);
    }
}
