package dev.numerals.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.Format;
import dev.numerals.NumberType;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnitsTest {
    @Test
    void aColumnInAnyKnownUnitIsReadUnderItsGuess() {
        assertThat(Units.KNOWN).hasSizeLessThanOrEqualTo(2 * Long.SIZE).allSatisfy(unit -> {
            String cell = "12.5 " + unit;
            assertThat(Format.guess(List.of(cell)).orElseThrow().tryRead(cell, NumberType.DOUBLE))
                    .as(cell)
                    .contains(12.5);
        });
    }
}
