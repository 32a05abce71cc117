package dev.numerals.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeneratedFilesTest {
    @ParameterizedTest
    @MethodSource("dev.numerals.tools.GeneratedFile#all")
    void isCurrent(GeneratedFile file) throws IOException {
        assertThat(file.path())
                .as("%s is stale: run make generate", file)
                .content(UTF_8)
                .isEqualTo(file.generator().text());
    }

    @Test
    void theSurfaceCannotLoseAnEntry() {
        assertThatThrownBy(() -> Surface.listingThatKeeps(List.of("format fix", "format withdrawn")))
                .hasMessageContaining("format withdrawn")
                .hasMessageNotContaining("format fix");
    }
}
