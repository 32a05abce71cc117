package dev.numerals.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.types.StructField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Spark's types as arguments and results. */
class SparkTypesIT {
    private static final LocalSpark SPARK = new LocalSpark(LocalSpark.GENERATED);

    static List<Map<String, String>> modes() {
        return List.of(LocalSpark.GENERATED, LocalSpark.INTERPRETED, Map.of("spark.sql.ansi.enabled", "false"));
    }

    @ParameterizedTest
    @MethodSource("modes")
    void takesEveryNumberTypeExactlyFromStoredColumns(Map<String, String> mode) {
        LocalSpark spark = new LocalSpark(mode);
        spark.sql("""
                CREATE TABLE numbers USING parquet AS SELECT
                    -128Y a, -32768S b, -2147483648 c, -9223372036854775808L d, 0.1F e, 0.1D f, CAST('-0' AS DOUBLE) g,
                    1.50 h, -1234567890123456789.0123456789012345678 i, '1/8' j, CAST('0.5' AS CHAR(6)) k""");
        List<String> calls = "abcdefghijk"
                .chars()
                .mapToObj(column -> "numeral_write(%c, 'fix input=exact')".formatted(column))
                .toList();
        assertThat(spark.row("SELECT " + String.join(", ", calls) + " FROM numbers"))
                .containsExactly(
                        "-128",
                        "-32768",
                        "-2147483648",
                        "-9223372036854775808",
                        new BigDecimal(0.1f + 0d).toPlainString(),
                        new BigDecimal(Double.parseDouble("0.1")).toPlainString(),
                        "-0",
                        "1.5",
                        "-1234567890123456789.0123456789012345678",
                        "0.125",
                        "0.5");
        assertThat(spark.row("SELECT numeral_write(e), numeral_write(h, 'free') FROM numbers"))
                .containsExactly("0.1", "1.50");
    }

    @ParameterizedTest
    @MethodSource("modes")
    void givesNullForANullInAnyColumn(Map<String, String> mode) {
        assertThat(new LocalSpark(mode).column("""
                        SELECT numeral_write(nullif(id, 0), if(id = 1, NULL, 'fix'), nullif(id, 2)) FROM range(4)""")).containsExactly(null, null, null, "3.000");
    }

    @Test
    void declaresItsResultTypes() {
        StructField[] fields = SPARK.sql("""
                        SELECT numeral_write(1), numeral_read_numeric('1'), numeral_round(1, ''), numeral_read_double('1'),
                            numeral_read_bigint('1'), numeral_compare(1, 1, '0'), numeral_guess_format('1')""").schema().fields();
        assertThat(Stream.of(fields).map(field -> field.dataType().sql()))
                .containsExactly("STRING", "DECIMAL(38,18)", "DECIMAL(38,18)", "DOUBLE", "BIGINT", "INT", "STRING");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "99999999999999999999.999999999999999999",
                "-12345678901234567890.123456789012345678",
                "1e-18",
                "1e19",
                "1.5000000000000000000000000000000000000000000",
                "0e-50",
                "0e50"
            })
    void decimalHoldsAllThatFits(String text) {
        assertThat(SPARK.row(
                        "SELECT numeral_read_numeric('%1$s'), numeral_try_read_numeric('%1$s'), numeral_round('%1$s', '')"
                                .formatted(text)))
                .containsOnly(new BigDecimal(text).setScale(18));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "100000000000000000000",
                "-100000000000000000000",
                "0.0000000000000000001",
                "1.0000000000000000005"
            })
    void decimalIsNeverRoundedToFit(String text) {
        for (String call : List.of("numeral_read_numeric('%s')", "numeral_round('%s', '')")) {
            assertThat(SPARK.error("SELECT " + call.formatted(text)).getSqlState())
                    .isEqualTo("22003");
        }
        assertThat(SPARK.row(
                        "SELECT numeral_try_read_numeric('%1$s'), numeral_read('%1$s', 'decimal')".formatted(text)))
                .containsExactly(null, text);
    }

    @Test
    void takesDigitsOfAnyIntegerType() {
        assertThat(SPARK.row(
                        "SELECT numeral_write(1, 'fix', 1Y), numeral_write(1, 'fix', 2S), numeral_write(1, 'fix', 3L)"))
                .containsExactly("1.0", "1.00", "1.000");
        assertThat(SPARK.error("SELECT numeral_write(1, 'fix', 4294967298L)").getSqlState())
                .isEqualTo("22023");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF8_LCASE", "UNICODE_CI_AI", "UTF8_BINARY_RTRIM", "de"})
    void takesStringsOfAnyCollation(String collation) {
        LocalSpark spark = new LocalSpark(Map.of("spark.sql.collation.trim.enabled", "true"));
        assertThat(spark.row("""
                        SELECT numeral_write('1/4' COLLATE %1$s, 'fix' COLLATE UNICODE, 2),
                            numeral_read('1,5' COLLATE %1$s, 'decimal' COLLATE %1$s, 'comma' COLLATE %1$s),
                            numeral_guess_format('7,5' COLLATE %1$s)""".formatted(collation))).containsExactly("0.25", "1.5", "lenient point=,");
    }

    @Test
    void tellsApartFormatsThatTheirCollationCallsEqual() {
        assertThat(SPARK.column("""
                        SELECT numeral_write(1, collate(if(id % 2 = 0, 'suffix=k', 'suffix=K'), 'UTF8_LCASE'))
                        FROM range(0, 3, 1, 1)""")).containsExactly("1k", "1K", "1k");
    }

    @Test
    void followsAFormatThatChangesInReusedMemory() {
        // Rows that come out of a shuffle are read into one buffer.
        assertThat(SPARK.column("""
                        SELECT numeral_write(1, format) FROM (
                            SELECT /*+ REPARTITION(1) */ 'fix places=' || id AS format FROM range(0, 3, 1, 1))""")).containsExactlyInAnyOrder("1", "1.0", "1.00");
    }

    @Test
    void refusesBytesThatAreNotUtf8() {
        assertThat(SPARK.error("SELECT numeral_read_bigint(CAST(X'31FF32' AS STRING))")
                        .getSqlState())
                .isEqualTo("22018");
    }
}
