package dev.numerals.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.Format;
import dev.numerals.NumberType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class UnitsTest {
    @Test
    void aColumnInAnyKnownUnitIsReadUnderItsGuess() {
        assertThat(Units.KNOWN).hasSizeLessThanOrEqualTo(2 * Long.SIZE).allSatisfy(unit -> {
            String cell = "12.5 " + unit;
            Format guess = Format.guess(List.of(cell)).orElseThrow();
            assertThat(guess).isEqualTo(Format.of("lenient point=.").set("suffix", unit));
            assertThat(guess.tryRead(cell, NumberType.DOUBLE)).as(cell).contains(12.5);
        });
    }

    @Test
    void roundWeightsAndVolumesShowNoGroupMark() {
        assertThat(Units.WEIGHTS_AND_VOLUMES)
                .isSubsetOf(Units.KNOWN)
                .allSatisfy(unit -> assertThat(Format.guess(List.of("1.000 " + unit, "2.000 " + unit)))
                        .contains(Format.of("lenient").set("suffix", unit)));
        assertThat(Format.guess(List.of("1.000 km", "2.000 km"))).contains(Format.of("lenient point=, suffix=km"));
    }

    @Test
    void theReferenceListsJustTheKnownUnits() throws IOException {
        String page = Files.readString(Path.of("docs/reading.md"));
        int start = page.indexOf("\n|", page.indexOf("### Known units"));
        String table = page.substring(start, page.indexOf("\n\n", start));
        assertThat(Pattern.compile("`([^`]+)`").matcher(table).results().map(unit -> unit.group(1)))
                .containsExactlyInAnyOrderElementsOf(Units.KNOWN);
    }
}
