package dev.numerals.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.testing.GeneratedFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;

class SurfaceGeneratedTest {
    private static final Path LISTING = Path.of("src/test/resources/compatibility/surface.txt");

    /** The first check also stands between {@code make generate} and the loss of an entry. */
    @Test
    void nothingListedIsGoneAndNothingNewIsUnlisted() throws Exception {
        SortedSet<String> current = Surface.current();
        assertThat(Files.readAllLines(LISTING).stream().filter(entry -> !current.contains(entry)))
                .as("users may depend on these; see docs/upgrading.md")
                .isEmpty();
        GeneratedFiles.assertCurrent(LISTING, String.join("\n", current) + "\n");
    }
}
