package dev.numerals.h2;

import static dev.numerals.h2.H2Database.INSTALL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** H2 dumps a domain before the functions that it calls. */
class H2DumpTest {
    private static final String SCHEMA = """
            CREATE ALIAS numeral_mine FOR 'java.lang.Math.sqrt';
            CREATE DOMAIN ticket AS VARCHAR DEFAULT numeral_write(SESSION_ID() * 0 + 255, 'base=16');
            CREATE TABLE tickets (id INT, code ticket);
            CREATE VIEW guessed AS SELECT numeral_guess_format('12,50') AS words;
            INSERT INTO tickets VALUES (1, 'kept');
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"SCRIPT", "SCRIPT DROP"})
    void aDomainThatCallsAFunctionRestoresByTheManualsSteps(String dumping) throws Exception {
        String restore = "RUNSCRIPT FROM '" + folder.resolve("restore.sql") + "'";
        try (H2Database original = H2Database.installed();
                H2Database unaided = new H2Database("jdbc:h2:mem:")) {
            original.run(SCHEMA + dumping + " TO '" + folder.resolve("dump.sql") + "'");
            assertThat(unaided.error("RUNSCRIPT FROM '" + folder.resolve("dump.sql") + "'")
                            .getMessage())
                    .contains("NUMERAL_WRITE\" not found");
        }
        Programs.run(new ProcessBuilder("sh", "-c", commandInTheManual()).directory(folder.toFile()));

        String url = "jdbc:h2:" + folder.resolve("restored");
        try (H2Database restored = H2Database.installed(url)) {
            restored.run(restore);
            restored.run(INSTALL);
        }
        assertWhole(url);
    }

    private static String commandInTheManual() throws IOException {
        return Files.readAllLines(Path.of("docs/h2.md")).stream()
                .filter(line -> line.startsWith("grep "))
                .findFirst()
                .orElseThrow();
    }

    private static void assertWhole(String url) throws SQLException {
        try (H2Database h2 = new H2Database(url)) {
            h2.run("INSERT INTO tickets (id) VALUES 2");
            assertThat(h2.column("code FROM tickets ORDER BY id")).containsExactly("kept", "FF");
            assertThat(h2.value("words FROM guessed")).isEqualTo("lenient point=,");
            assertThat(h2.value("numeral_mine(4)")).isEqualTo(2.0);
        }
    }
}
