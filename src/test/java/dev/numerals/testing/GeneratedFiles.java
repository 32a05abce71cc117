package dev.numerals.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps committed files equal to what their generators give. Name a test that uses it {@code XxxGeneratedTest}. */
public final class GeneratedFiles {
    private GeneratedFiles() {}

    /** Fails if the file differs from the generated text; under {@code -Dregenerate}, rewrites it first. */
    public static void assertCurrent(Path file, String generated) throws IOException {
        if (Boolean.getBoolean("regenerate")) {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, generated);
        }
        assertThat(file)
                .as("%s is stale: run make generate", file)
                .content(UTF_8)
                .isEqualTo(generated);
    }
}
