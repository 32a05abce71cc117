package dev.numerals.h2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.testing.CaseFiles;
import dev.numerals.testing.ColumnCases;
import dev.numerals.testing.Dialect;
import dev.numerals.testing.DocExamples;
import dev.numerals.testing.SqlSession;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.h2.tools.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shared cases and the documentation's examples, in each way that H2 can be set up. */
class H2CasesTest {
    @Test
    void runsOnTheVersionThatTheBuildAskedFor() throws SQLException {
        try (H2Database h2 = H2Database.installed()) {
            assertThat(h2.value("H2VERSION()")).isEqualTo(System.getProperty("h2.expected.version"));
        }
    }

    @ParameterizedTest
    @MethodSource(CaseFiles.ALL)
    void embedded(Path file) throws IOException, SQLException {
        try (H2Database h2 = H2Database.installed()) {
            CaseFiles.assertPass(file, h2, Dialect.H2);
        }
    }

    @Test
    void guessedColumns() throws IOException, SQLException {
        try (H2Database h2 = H2Database.installed()) {
            ColumnCases.assertPass(h2);
        }
    }

    @Test
    void overTcp() throws IOException, SQLException {
        Server server = Server.createTcpServer("-tcpPort", "0").start();
        try (H2Database host = H2Database.installed("jdbc:h2:mem:served");
                H2Database client = new H2Database("jdbc:h2:tcp://127.0.0.1:" + server.getPort() + "/mem:served")) {
            CaseFiles.assertAllPass(client, Dialect.H2);
            String bad = "SELECT numeral_read('12x', 'integer')";
            assertThat(client.error(bad).getMessage()).isEqualTo(host.error(bad).getMessage());
        } finally {
            server.stop();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE",
                "MODE=MySQL;DATABASE_TO_LOWER=TRUE",
                "MODE=MSSQLServer",
                "DATABASE_TO_UPPER=FALSE",
                "IGNORECASE=TRUE"
            })
    void withSettings(String settings) throws IOException, SQLException {
        try (H2Database h2 = H2Database.installed("jdbc:h2:mem:;" + settings)) {
            CaseFiles.assertAllPass(h2, Dialect.H2);
            h2.run(H2Database.UNINSTALL);
            assertThat(h2.column("ROUTINE_NAME FROM INFORMATION_SCHEMA.ROUTINES"))
                    .isEmpty();
        }
    }

    @Test
    void inOracleModeWhereEmptyTextIsNull() throws IOException, SQLException {
        try (H2Database oracle = H2Database.installed("jdbc:h2:mem:;MODE=Oracle");
                H2Database regular = H2Database.installed()) {
            SqlSession session = sql -> {
                boolean writesNothing = sql.startsWith("SELECT numeral_write_excel") && sql.endsWith(";')");
                if (!writesNothing && !sql.matches("SELECT numeral_\\w+\\((.*, )?''[,)].*")) {
                    return oracle.run(sql);
                }
                assertThat(oracle.run(sql).orElseThrow().get(0)).as(sql).containsOnlyNulls();
                return regular.run(sql);
            };
            CaseFiles.assertAllPass(session, Dialect.H2);
        }
    }

    /** Turkish has a dotless i, Arabic and Thai their own digits, German a decimal comma. */
    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "ar-EG", "th-TH-u-nu-thai", "de-DE"})
    void underJvmLocale(String tag) throws IOException, SQLException {
        String message = "numeral_error('1234567890123x', 'INTEGER', 'FIX INT_DIGITS=ALL SCI')";
        Locale original = Locale.getDefault();
        try (H2Database before = H2Database.installed()) {
            Object usualMessage = before.value(message);
            Locale.setDefault(Locale.forLanguageTag(tag));
            try (H2Database h2 = H2Database.installed()) {
                CaseFiles.assertAllPass(h2, Dialect.H2);
                assertThat(h2.value(message)).isNotNull().isEqualTo(usualMessage);
                assertThat(h2.value("numeral_read('-INFINITY', 'DOUBLE')")).isEqualTo("-Infinity");
            }
        } finally {
            Locale.setDefault(original);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void documentedExamples(Path page) throws IOException, SQLException {
        try (H2Database h2 = H2Database.installed()) {
            DocExamples.assertPass(page, h2, Dialect.H2);
        }
    }

    static List<Path> pages() throws IOException {
        return DocExamples.pages(Dialect.H2);
    }
}
