package dev.numerals.postgresql;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings of 1.0.0, which chose its JVM, are accepted and do nothing. */
@PostgresqlSuite
class SettingsIT {
    private static final String CALL = "numeral_write(255, 'base=16')";

    private static Cluster cluster;

    @BeforeAll
    static void start() throws Exception {
        cluster = new Cluster(
                "shared_preload_libraries=numerals",
                "numerals.java_home=/nowhere",
                "numerals.jar=/nowhere",
                "numerals.jvm_options=-Xmx1k, -Xnonsense");
        try (Session setup = cluster.connect("postgres")) {
            setup.execute("CREATE EXTENSION numerals");
        }
    }

    @AfterAll
    static void stop() throws Exception {
        cluster.close();
    }

    @Test
    void anOldConfigurationLoadsWithoutComplaint() throws SQLException {
        try (Session session = cluster.connect("postgres")) {
            assertThat(session.select(CALL)).isEqualTo("FF");
            assertThat(session.select("pg_read_file('/proc/self/maps')"))
                    .contains("numerals.so")
                    .doesNotContain("libjvm");
        }
        assertThat(cluster.log()).doesNotContain("WARNING");
    }

    @ParameterizedTest
    @ValueSource(strings = {"numerals.java_home", "numerals.jar", "numerals.jvm_options"})
    void eachCanStillBeSet(String setting) throws SQLException {
        try (Session session = cluster.connect("postgres")) {
            session.execute("SET " + setting + " = 'any thing'");
            assertThat(session.select("current_setting('" + setting + "')")).isEqualTo("any thing");
            assertThat(session.select(CALL)).isEqualTo("FF");
        }
    }
}
