package dev.numerals.postgresql;

import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.numerals.Format;
import dev.numerals.internal.format.PatternHints;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The words that a hint gives for a mask, beside {@code to_char}. H2's lacks some masks, and keeps zeros under FM. */
@PostgresqlSuite
class MaskHintsIT {
    private static final List<String> MASKS = List.of(
            "FM999G999D00",
            "FM999,999.99",
            "FM999990.0999",
            "FM999990.99",
            "FMS999990.0",
            "999,999.99",
            "S999999",
            "FM999999MI");
    private static final List<String> VALUES = List.of("0.625", "2.500", "-2.5", "7", "-1234.565", "999.9996");

    private record Call(String mask, String value) {}

    @Test
    void theWordsWriteWhatToCharDoes() throws IOException, SQLException {
        Map<Call, String> answers = new LinkedHashMap<>();
        try (Cluster cluster = new Cluster("lc_numeric=C");
                Session session = cluster.connect("postgres")) {
            for (String mask : MASKS) {
                for (String value : VALUES) {
                    answers.put(new Call(mask, value), session.select("to_char(%s, '%s')".formatted(value, mask)));
                }
            }
        }
        assertSoftly(softly -> answers.forEach((call, text) -> {
            String advice = PatternHints.adviceFor(call.mask());
            Format words = Format.of(advice.substring(advice.indexOf('"') + 1, advice.length() - 1));
            softly.assertThat(words.write(new BigDecimal(call.value())))
                    .as("%s", call)
                    .isEqualTo(text);
        }));
    }
}
