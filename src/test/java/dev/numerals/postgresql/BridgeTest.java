package dev.numerals.postgresql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BridgeTest {
    @Test
    void eachSymbolResolvesToItsOwnFunction() throws IOException {
        assertThat(Pattern.compile("FUNCTION\\((\\w+)\\)")
                        .matcher(Files.readString(Path.of("src/main/c/functions.def")))
                        .results()
                        .map(symbol -> Bridge.resolve(symbol.group(1))))
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }
}
