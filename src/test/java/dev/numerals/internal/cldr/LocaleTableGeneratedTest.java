package dev.numerals.internal.cldr;

import dev.numerals.testing.GeneratedFiles;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LocaleTableGeneratedTest {
    @Test
    void tableIsWhatThePinnedIcuGives() throws IOException {
        GeneratedFiles.assertCurrent(
                Path.of("src/main/resources/dev/numerals/internal/cldr/locales.txt"), LocaleTableGenerator.generate());
    }
}
