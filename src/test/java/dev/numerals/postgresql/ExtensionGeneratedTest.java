package dev.numerals.postgresql;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.sql.Functions;
import dev.numerals.testing.GeneratedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The extension's script and its C symbols, from the catalog. */
class ExtensionGeneratedTest {
    private static final List<String> SYMBOLS = Stream.concat(
                    Overload.all().stream().map(Overload::name), Bridge.HELPERS.stream())
            .distinct()
            .toList();

    @Test
    void scriptIsCurrent() throws IOException {
        String declarations =
                Declarations.of("CREATE", "c", overload -> "'MODULE_PATHNAME', 'numerals_" + overload.name() + "'");
        GeneratedFiles.assertCurrent(
                Path.of("sql/postgresql/numerals--" + Functions.version() + ".sql"), """
                -- Generated from the catalog by make generate.
                \\echo Use "CREATE EXTENSION numerals" to load this file. \\quit

                """ + declarations);
    }

    @Test
    void symbolsAreCurrent() throws IOException {
        GeneratedFiles.assertCurrent(
                Path.of("src/main/c/functions.def"),
                "/* Generated from the catalog by make generate. */\n"
                        + SYMBOLS.stream().map("FUNCTION(%s)\n"::formatted).collect(joining()));
    }

    @Test
    void controlFileNamesThisVersion() {
        assertThat(Path.of("sql/postgresql/numerals.control"))
                .content()
                .contains("default_version = '" + Functions.version() + "'");
    }

    @Test
    void eachSymbolResolvesToItsOwnFunction() {
        assertThat(SYMBOLS.stream().map(Bridge::resolve)).doesNotHaveDuplicates();
    }
}
