package dev.numerals.examples;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.numerals.testing.Programs;
import dev.numerals.testing.SqlSession;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Set;
import org.h2.tools.RunScript;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The worked examples on H2. */
class H2ExamplesIT implements StatedCommandsContract, LoadPaymentsContract {
    @AutoClose
    Connection connection;

    @BeforeEach
    void connect() throws SQLException {
        connection =
                DriverManager.getConnection("jdbc:h2:mem:;INIT=RUNSCRIPT FROM 'classpath:/numerals/h2/install.sql'");
    }

    @Test
    void importStopsAtARowWithTooManyCells(@TempDir Path folder) throws IOException {
        Path csv = Files.writeString(folder.resolve("split.csv"), "a;b;c;d;e\nBremen;B-1;Shaft;EUR;1;250\n");
        String script = Files.readString(Path.of("sql/examples/cleaning/import-h2.sql"))
                .replace("sql/examples/cleaning/prices.csv", csv.toString());

        assertThatThrownBy(() -> RunScript.execute(connection, new StringReader(script)))
                .hasMessageStartingWith("Check constraint violation: \"ROW_HAS_AT_MOST_FIVE_CELLS");
    }

    @Override
    public String runAsStated(String example) throws IOException, InterruptedException {
        // The launcher would rebuild the jar that other tests are using.
        ProcessBuilder command = new ProcessBuilder(
                StatedCommands.find(example, "./numerals", "\"$JAVA\" -jar target/numerals-cli.jar"));
        command.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // The JVM announces these on standard error.
        command.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        return Programs.run(command);
    }

    @Override
    public void createEtl() throws SQLException {
        session().run("RUNSCRIPT FROM 'sql/examples/etl/tables.sql'");
        session().run("RUNSCRIPT FROM 'sql/examples/etl/procedure-h2.sql'");
    }

    @Override
    public SqlSession session() {
        return SqlSession.of(connection);
    }
}
