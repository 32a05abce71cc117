package dev.numerals.h2;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** H2 divides two NUMERIC results of Java functions to no places. If that ever changes, so must the warnings. */
class H2QuotientTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "numeral_read_numeric(%s)",
                "numeral_try_read_numeric(%s)",
                "numeral_round(%s, 'fix', 2)",
                "SUM(numeral_read_numeric(%s))"
            })
    void isWrongUnlessEachOperandIsCast(String operand) throws SQLException {
        try (H2Database h2 = H2Database.installed()) {
            h2.run("CREATE TABLE t (a VARCHAR, b VARCHAR) AS VALUES ('7.50', '2.00')");
            assertThat(quotient(h2, "%s / %s", operand)).isEqualTo("4");
            assertThat(quotient(h2, "CAST(%s / %s AS DECFLOAT(34))", operand)).isEqualTo("4");
            assertThat(quotient(h2, "CAST(%s AS DECFLOAT(34)) / CAST(%s AS DECFLOAT(34))", operand))
                    .isEqualTo("3.75");
            assertThat(quotient(h2, "CAST(%s AS NUMERIC(12, 2)) / CAST(%s AS NUMERIC(12, 2))", operand))
                    .isEqualByComparingTo("3.75");
        }
    }

    private static BigDecimal quotient(H2Database h2, String division, String operand) throws SQLException {
        return (BigDecimal) h2.value(division.formatted(operand.formatted("a"), operand.formatted("b")) + " FROM t");
    }

    @Test
    void eachNumericFunctionWarnsOfIt() throws SQLException {
        try (H2Database h2 = H2Database.installed()) {
            assertThat(h2.column("REMARKS FROM INFORMATION_SCHEMA.ROUTINES WHERE DATA_TYPE = 'NUMERIC'"))
                    .isNotEmpty()
                    .allSatisfy(comment -> assertThat((String) comment).contains("CAST each operand AS DECFLOAT(34)"));
        }
    }
}
