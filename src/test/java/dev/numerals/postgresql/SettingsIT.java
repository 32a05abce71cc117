package dev.numerals.postgresql;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The extension's settings, and what a wrong one leads to. */
@PostgresqlSuite
class SettingsIT {
    private static final String CALL = "SELECT numeral_write(255, 'base=16')";

    private static Cluster cluster;
    private Session session;

    @BeforeAll
    static void start() throws Exception {
        cluster = new Cluster();
        try (Session setup = cluster.connect("postgres")) {
            setup.execute("CREATE EXTENSION numerals; CREATE ROLE clerk");
        }
    }

    @AfterAll
    static void stop() throws Exception {
        cluster.close();
    }

    @BeforeEach
    void connect() throws SQLException {
        session = cluster.connect("postgres");
    }

    @AfterEach
    void disconnect() throws SQLException {
        session.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"numerals.java_home", "numerals.jar"})
    void aMissingFileNamesItsSettingAndCanBeMendedAtOnce(String setting) throws SQLException {
        session.execute("SET " + setting + " = '/nowhere'");
        assertThat(session.failure(CALL)).startsWith("58P01").contains("/nowhere", setting);
        session.execute("RESET " + setting);
        assertThat(session.column(CALL)).containsExactly("FF");
    }

    @Test
    void aFileThatIsNotOurJarIsAnErrorEachTime() throws SQLException {
        session.execute(
                "SET numerals.jar = '%s'".formatted(cluster.dataDirectory().resolve("PG_VERSION")));
        assertThat(session.failure(CALL)).contains("numerals.jar");
        assertThat(session.failure(CALL)).contains("numerals.jar");
    }

    @Test
    void anUnknownOptionIsQuoted() throws SQLException {
        session.execute("SET numerals.jvm_options = '-Xmx64m, -Xnonsense'");
        assertThat(session.failure(CALL)).contains("-Xnonsense", "numerals.jvm_options");
        assertThat(session.failure(CALL)).contains("connect again");
    }

    @Test
    void anOptionThatMakesTheJvmExitEndsOnlyItsConnection() throws SQLException {
        try (Session doomed = cluster.connect("postgres")) {
            doomed.execute("SET numerals.jvm_options = '-Xmx1k'");
            assertThat(doomed.failure(CALL)).contains("could not start the JVM", "heap", "numerals.jvm_options");
        }
        assertThat(session.column(CALL)).containsExactly("FF");
    }

    @Test
    void optionsWithoutCommasAreRefused() throws SQLException {
        session.execute("LOAD 'numerals'");
        assertThat(session.failure("SET numerals.jvm_options = '-Xms8m -Xmx64m'"))
                .startsWith("22023")
                .contains("commas");
    }

    @ParameterizedTest
    @ValueSource(strings = {"numerals.java_home", "numerals.jar", "numerals.jvm_options"})
    void onlyASuperuserSetsThem(String setting) throws SQLException {
        session.execute("SET SESSION AUTHORIZATION clerk");
        // Until the library is loaded the server accepts any value, and then it discards this one.
        session.execute("SET " + setting + " = '/nowhere'");
        assertThat(session.column(CALL)).containsExactly("FF");
        assertThat(session.failure("SET " + setting + " = '/nowhere'")).startsWith("42501");
    }

    @Test
    void answersIgnoreTheJvmsLocaleAndCharset() throws SQLException {
        session.execute("SET numerals.jvm_options = '-Duser.language=tr, -Duser.country=TR, -Dfile.encoding=US-ASCII'");
        assertThat(session.select("numeral_write(1234.5, 'FIX GROUP suffix=€', 2)"))
                .isEqualTo("1,234.50€");
    }
}
