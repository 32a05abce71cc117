package dev.numerals.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.numerals.internal.engine.EngineException;
import dev.numerals.internal.fault.FaultKind;
import java.math.BigDecimal;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Each limit, at its value and just past it. The benchmarks measure how long the worst shapes take. */
class LimitsTest {
    private static void assertPastLimit(ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        EngineException.class, e -> assertThat(e.kind()).isEqualTo(FaultKind.LIMIT));
    }

    @Test
    void textRead() {
        assertThat(Functions.read("7".repeat(200_000), "integer", "")).isEqualTo("7".repeat(200_000));
        assertThat(Functions.read("𝟎".repeat(199_999) + "𝟕", "integer", "")).isEqualTo("7");
        assertPastLimit(() -> Functions.read("0".repeat(200_001), "integer", ""));
    }

    @Test
    void textWritten() {
        assertThat(Functions.write("1/3", "fix", 199_998)).isEqualTo("0." + "3".repeat(199_998));
        assertPastLimit(() -> Functions.write("1/3", "fix", 199_999));
        assertThat(Functions.write(1, "width=200000 fill=😀")).isEqualTo("😀".repeat(199_999) + "1");
        assertPastLimit(() -> Functions.write(1, "width=200001"));
        assertPastLimit(() -> Functions.write("1e150000", "group"));
        assertPastLimit(() -> Functions.write("1e100000", "grouping=1 group=" + "x".repeat(900)));
        assertThat(Functions.write("1/3", "repeat_count=199995")).hasSize(200_000);
        assertPastLimit(() -> Functions.write("1/3", "repeat_count=199996"));
    }

    @Test
    void exactResults() {
        assertThat(Functions.read("1e199999", "integer", "")).isEqualTo("1" + "0".repeat(199_999));
        assertPastLimit(() -> Functions.read("1e200000", "integer", ""));
        assertPastLimit(() -> Functions.read("-1e199999", "decimal", ""));
        assertThat(Functions.read("1e-199998", "decimal", "")).hasSize(200_000);
        assertPastLimit(() -> Functions.read("1e-199999", "decimal", ""));
    }

    @Test
    void repeatingBlocks() {
        String block = "0".repeat(9_999) + "1";
        assertThat(Functions.read("0.<" + block + ">", "rational", "")).isEqualTo("1/" + "9".repeat(10_000));
        assertThat(Functions.write("1/" + "9".repeat(10_000), "fix repeat=brackets"))
                .isEqualTo("0.<" + block + ">");
        assertPastLimit(() -> Functions.read("0.<0" + block + ">", "double", ""));
        assertPastLimit(() -> Functions.read("0." + ("0" + block).repeat(3) + "...", "double", ""));
        // 10 has the order 10,006 modulo this prime.
        assertPastLimit(() -> Functions.write("1/10007", ""));
        assertThat(Functions.read("0." + "3".repeat(199_000) + "...", "rational", ""))
                .isEqualTo("1/3");
    }

    @Test
    void fractions() {
        assertThat(Functions.read("1e9999", "rational", "")).hasSize(10_002);
        assertPastLimit(() -> Functions.read("1e10000", "rational", ""));
        assertPastLimit(() -> Functions.read("1/" + "9".repeat(10_001), "double", ""));
        assertPastLimit(() -> Functions.write("1e-10000", "fraction"));
        assertThat(Functions.read("1." + "0".repeat(199_000), "rational", "")).isEqualTo("1/1");
    }

    @Test
    void formatsTypesAndTolerances() {
        assertThat(Functions.write(1, " ".repeat(997) + "fix")).isEqualTo("1");
        assertPastLimit(() -> Functions.write(1, " ".repeat(998) + "fix"));
        assertThat(Functions.read("0.5", "binary(10000)", "")).isEqualTo("0.5");
        assertPastLimit(() -> Functions.read("0.5", "binary(10001)", ""));
        assertThat(Functions.compare(1, 2, "10000 places")).isEqualTo(-1);
        assertPastLimit(() -> Functions.compare(1, 2, "10001 places"));
        assertPastLimit(() -> Functions.compare(1, 2, "1e999999999"));
        assertPastLimit(() -> Functions.write(1, "step=1e-999999999"));
    }

    @Test
    void exponents() {
        assertThat(Functions.write("9e999999999", "sci")).isEqualTo("9e999999999");
        assertPastLimit(() -> Functions.write("10e999999999", "sci"));
        assertPastLimit(() -> Functions.write(new BigDecimal("1e-2147483647"), "sci"));
    }

    @Test
    void aHostsNumericDropsOnlyZeros() {
        NumericCapacity capacity = new NumericCapacity(3, 2, 4);
        assertThat(Functions.readNumeric("999.500", "", capacity)).isEqualTo("999.5");
        assertThat(Functions.tryReadNumeric("999.55", "", capacity)).isNull();
        assertThat(Functions.tryReadNumeric("1000", "", capacity)).isNull();
        assertThatThrownBy(() -> Functions.round("0.001", "", capacity)).hasMessageContaining("NUMERIC holds 3 digits");
    }
}
