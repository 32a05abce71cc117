package dev.numerals.postgresql;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layout by itself. {@link CrossingIT} compares it with a server's. */
class StoredNumericTest {
    private static final String LARGEST = "1000000000000000000000000000000000000000000000";

    @ParameterizedTest
    @CsvSource({
        "0, 8000",
        "0.00, 8100",
        "1, 8000 0001",
        "-1.5, a080 0001 1388",
        "10000, 8001 0001",
        "123456.78, 8101 000c 0d80 1e78",
        "0.00001, 82fe 03e8",
        "1e-64, 0040 fff0 0001"
    })
    void storesTheWordsThatTheLayoutGives(BigDecimal value, String words) {
        byte[] stored = HexFormat.of().parseHex(words.replace(" ", ""));
        ByteBuffer memory = ByteBuffer.allocate(stored.length + 8);
        assertThat(StoredNumeric.write(value, memory, 0)).isEqualTo(stored.length);
        assertThat(memory.array()).startsWith(stored);
        assertThat(StoredNumeric.read(ByteBuffer.wrap(stored), 0, stored.length))
                .isEqualTo(value);
    }

    @Property(tries = 5000)
    void readsWhatItWrote(
            @ForAll @BigRange(min = "-" + LARGEST, max = LARGEST) BigInteger digits,
            @ForAll @IntRange(max = 45) int dropped,
            @ForAll @IntRange(min = -300, max = 100) int scale) {
        BigDecimal value = new BigDecimal(digits.divide(BigInteger.TEN.pow(dropped)), scale);
        ByteBuffer memory = ByteBuffer.allocate(64);
        int length = StoredNumeric.write(value, memory, 2);
        assertThat(StoredNumeric.read(memory, 2, length)).isEqualTo(value.setScale(Math.max(scale, 0)));
    }
}
