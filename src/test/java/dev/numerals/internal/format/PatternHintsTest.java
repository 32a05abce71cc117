package dev.numerals.internal.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.numerals.Format;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternHintsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "#,##0.00",
                "0.0%",
                "000",
                "0.00E+00",
                "# ?/16",
                "$#,##0_);[Red]($#,##0)",
                "0.0,,\"million\"",
                "0.0 kg"
            })
    void aPictureIsSentToBothFunctions(String pattern) {
        assertTrue(PatternHints.adviceFor(pattern).contains("numeral_write_excel or numeral_write_dotnet"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"N2", "c", "P1", " x8 ", "D10", "G9"})
    void aStandardFormatIsSentToDotnet(String pattern) {
        assertEquals(
                "that looks like a .NET format, which numeral_write_dotnet takes", PatternHints.adviceFor(pattern));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "0", "2", "9", "10", "fixx", "fix 0", "places=0.0", "fill=#", "%.2f", "sd", "N200", "Z2"})
    void otherTextGetsNoAdvice(String format) {
        assertEquals("", PatternHints.adviceFor(format));
    }

    @ParameterizedTest
    @ValueSource(strings = {"FM999PR", "L999D99", "99,99,999", "999V99", "FM0,000", "9999TH", "FM999."})
    void aMaskWithNoEqualInWordsIsLeftToTheDatabase(String mask) {
        assertEquals("that looks like a mask, which the database's own to_char takes", PatternHints.adviceFor(mask));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "FM999G999D00",
                "fm999,990.00",
                "FM999999",
                "FM9,999,999",
                "999,999.99",
                "999990D000",
                "S999999",
                "FM999999MI"
            })
    void theWordsWriteWhatToCharDoes(String mask) throws SQLException {
        assertSameAsH2(mask, List.of("0.625", "2.5", "-2.5", "7", "-1234.565", "98765.4321", "999.9996"));
    }

    /** The width of {@code zero_pad} counts a minus, and a mask's does not. */
    @ParameterizedTest
    @ValueSource(strings = {"FM00000", "FM99000.00"})
    void leadingZerosAreTheSameForValuesWithoutASign(String mask) throws SQLException {
        assertSameAsH2(mask, List.of("0.625", "42", "98765.4321"));
    }

    @Test
    void whatH2LacksIsPostgresqls() {
        assertEquals("+2.5", inWords("FMS990.0").write(new BigDecimal("2.45")));
        assertEquals("1.23e+04", inWords("9.99EEEE").write(new BigDecimal("12345.678")));
    }

    private static Format inWords(String mask) {
        String advice = PatternHints.adviceFor(mask);
        return Format.of(advice.substring(advice.indexOf('"') + 1, advice.length() - 1));
    }

    private static void assertSameAsH2(String mask, List<String> values) throws SQLException {
        try (Connection h2 = DriverManager.getConnection("jdbc:h2:mem:");
                PreparedStatement toChar = h2.prepareStatement("SELECT to_char(CAST(? AS NUMERIC(20, 6)), ?)")) {
            for (String value : values) {
                toChar.setString(1, value);
                toChar.setString(2, mask);
                try (ResultSet row = toChar.executeQuery()) {
                    assertTrue(row.next());
                    assertEquals(row.getString(1), inWords(mask).write(new BigDecimal(value)), value);
                }
            }
        }
    }
}
