package dev.numerals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.util.ULocale;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class NumberPatternTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?m)\\| (\\S+) in `([^`]+)` \\| `([^`]+)` \\|$");
    private static final Pattern CONTRAST =
            Pattern.compile("(?m)^\\|[^|]+\\| ([-0-9.]+) \\| `([^`]+)` \\|([^|]+)\\|([^|]+)\\|$");

    @Test
    void eachOverloadKeepsItsType() {
        NumberPattern hex = NumberPattern.dotnet("X");
        assertThat(List.of(hex.write(-1), hex.write(-1L), hex.write(Short.valueOf((short) -1))))
                .containsExactly("F".repeat(8), "F".repeat(16), "FFFF");
        assertThat(NumberPattern.dotnet("G").write(0.1f)).isEqualTo("0.1");
        assertThat(NumberPattern.dotnet("G").write(Rational.of(2, 3))).isEqualTo("0." + "6".repeat(28) + "7");
        assertThat(NumberPattern.excel("?/?").write(Rational.of(2, 3))).isEqualTo("2/3");
    }

    @Test
    void equalityFollowsDialectTextAndLocale() {
        NumberPattern pattern = NumberPattern.excel("0.0");
        assertThat(pattern)
                .isEqualTo(NumberPattern.excel("0.0").locale("en-US"))
                .hasSameHashCodeAs(NumberPattern.excel("0.0"))
                .isNotEqualTo(NumberPattern.dotnet("0.0"))
                .isNotEqualTo(pattern.locale("de"))
                .hasToString("0.0");
    }

    @Test
    void morePatternsThanTheCacheHoldsKeepTheirOwnAnswers() {
        for (int i = 0; i < 2000; i++) {
            String text = "0.#\"" + i % 700 + "\"";
            assertThat(NumberPattern.excel(text).locale("de").write(1)).isEqualTo("1," + i % 700);
            assertThat(NumberPattern.dotnet(text).write(1)).isEqualTo("1" + i % 700);
        }
    }

    @Test
    void everyLocaleWritesMoneyAndPercentagesInAsciiDigits() {
        for (ULocale locale : ULocale.getAvailableLocales()) {
            if (locale.getVariant().equals("POSIX")) {
                continue;
            }
            for (String format : List.of("C", "P", "N")) {
                assertThat(NumberPattern.dotnet(format)
                                .locale(locale.toLanguageTag())
                                .write(-7))
                        .as("%s in %s", format, locale)
                        .containsPattern("[-(].*7|7.*-");
            }
        }
    }

    @Test
    void aHugeExponentCostsNothingUnlessItsDigitsAreAskedFor() {
        BigDecimal huge = new BigDecimal("1e999999998");
        BigDecimal tiny = new BigDecimal("1e-999999998");
        assertThat(NumberPattern.excel("0.0E+0").write(huge)).isEqualTo("1.0E+999999998");
        assertThat(NumberPattern.excel("[>5]General").write(huge)).isEqualTo("1E+999999998");
        assertThat(NumberPattern.excel("?/?").write(tiny)).isEqualTo("0/1");
        assertThat(NumberPattern.excel("?/8").write(tiny)).isEqualTo("0/8");
        assertThat(NumberPattern.dotnet("N2").write(tiny)).isEqualTo("0.00");
        for (String format : List.of("N", "G", "D", "X", "C")) {
            assertRefused(() -> NumberPattern.dotnet(format).write(huge), NumeralException.Kind.LIMIT, "limit");
        }
        assertRefused(() -> NumberPattern.excel("# ?/?").write(huge), NumeralException.Kind.LIMIT, "200,000");
    }

    @Test
    void patternsAndResultsHaveTheLimitsOfFormats() {
        assertThat(NumberPattern.excel("0".repeat(1000)).write(1)).hasSize(1000);
        assertRefused(() -> NumberPattern.dotnet("0".repeat(1001)), NumeralException.Kind.LIMIT, "1,000");
        BigDecimal longest = new BigDecimal("1e199999");
        assertThat(NumberPattern.excel("0").write(longest)).hasSize(200_000);
        assertRefused(() -> NumberPattern.excel("$0").write(longest), NumeralException.Kind.LIMIT, "200,000");
    }

    @Test
    void badTextIsNamed() {
        assertRefused(() -> NumberPattern.dotnet("Q2"), NumeralException.Kind.FORMAT, "found \"Q\" at position 1");
        assertRefused(() -> NumberPattern.dotnet("0\uD800"), NumeralException.Kind.FORMAT, "at position 2");
        assertRefused(() -> NumberPattern.excel("0").locale("xx"), NumeralException.Kind.FORMAT, "bad locale \"xx\"");
    }

    @Test
    void theTablesOfTheReferenceHold() throws IOException {
        String page = Files.readString(Path.of("docs/patterns.md"));
        assertExamples(part(page, "In both dialects"), NumberPattern::excel);
        assertExamples(part(page, "In both dialects"), NumberPattern::dotnet);
        assertExamples(part(page, "Excel"), NumberPattern::excel);
        assertExamples(part(page, ".NET"), NumberPattern::dotnet);
        List<MatchResult> rows = CONTRAST.matcher(page).results().toList();
        assertThat(rows).isNotEmpty();
        for (MatchResult row : rows) {
            BigDecimal value = new BigDecimal(row.group(1));
            String excel = row.group(3).strip().replace("`", "");
            if (excel.equals("an error")) {
                assertRefused(() -> NumberPattern.excel(row.group(2)), NumeralException.Kind.FORMAT, "bad pattern");
            } else {
                assertThat(NumberPattern.excel(row.group(2)).write(value)).isEqualTo(excel);
            }
            assertThat(" `" + NumberPattern.dotnet(row.group(2)).write(value) + "` ")
                    .isEqualTo(row.group(4));
        }
    }

    private static String part(String page, String heading) {
        int start = page.indexOf("\n## " + heading + "\n");
        return page.substring(start, page.indexOf("\n## ", start + 1));
    }

    private static void assertExamples(String text, Function<String, NumberPattern> dialect) {
        assertThat(EXAMPLE.matcher(text).results())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(dialect.apply(row.group(2)).write(new BigDecimal(row.group(1))))
                        .as(row.group())
                        .isEqualTo(row.group(3)));
    }

    private static void assertRefused(ThrowingCallable work, NumeralException.Kind kind, String words) {
        assertThatThrownBy(work)
                .isInstanceOfSatisfying(
                        NumeralException.class,
                        refusal -> assertThat(refusal.kind()).isEqualTo(kind))
                .hasMessageContaining(words);
    }
}
