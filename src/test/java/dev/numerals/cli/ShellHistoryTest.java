package dev.numerals.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellHistoryTest {
    private final StringWriter messages = new StringWriter();
    private final PrintWriter err = new PrintWriter(messages);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CREATE USER u PASSWORD 'x';",
                "alter role u\nwith password\n'x';",
                "ALTER USER u SET SALT '00' HASH '11';",
                "CREATE LINKED TABLE t('', 'jdbc:h2:mem:', 'sa', 'x', 't');",
                "CALL LINK_SCHEMA('s', '', 'jdbc:h2:mem:', 'sa', 'x', 'PUBLIC');",
                "SELECT dblink_connect('postgresql://u:x@localhost/shop');",
                "SELECT pgp_sym_encrypt('text', 'x');"
            })
    void forgetsWhatMayHoldAPassword(String statement) {
        ShellHistory history = new ShellHistory();
        history.add("SELECT 'https://localhost:8080/a', 'a@b';");
        history.add(statement);
        assertThat(history.size()).isEqualTo(1);
        assertThat(history.get(0)).startsWith("SELECT 'https:");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void makesAnOldFilePrivateAndKeepsItsText() throws IOException {
        Path file = Files.writeString(folder.resolve("history"), "1:SELECT 1;\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
        assertThat(ShellHistory.privateFile(file, err)).hasContent("1:SELECT 1;");
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void quietlyKeepsNothingWhereThePathIsNoFile() {
        assertThat(ShellHistory.privateFile(folder, err)).isNull();
        assertThat(messages.toString()).isEmpty();
    }

    @Test
    void saysOnceThatItCannotWrite() {
        assertThat(ShellHistory.privateFile(folder.resolve("missing/history"), err))
                .isNull();
        assertThat(messages.toString()).hasLineCount(1).contains("will not be kept");
    }
}
