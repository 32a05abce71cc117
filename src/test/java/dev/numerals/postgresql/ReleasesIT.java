package dev.numerals.postgresql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.compatibility.Releases;
import dev.numerals.testing.Dialect;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@PostgresqlSuite
class ReleasesIT {
    private static Cluster cluster;

    @BeforeAll
    static void start() throws IOException {
        cluster = new Cluster("enable_seqscan=off");
    }

    @AfterAll
    static void stop() throws IOException {
        cluster.close();
    }

    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void itsDumpRestores(Path release) throws Exception {
        String database = cluster.createDatabase("");
        cluster.run("psql", "-X", "-v", "ON_ERROR_STOP=1", "-d", database, "-f", release + "/postgresql.sql");
        try (Session session = cluster.connect(database)) {
            Releases.assertWhole(session, Dialect.POSTGRESQL);
            String byExpression = "SELECT id FROM prices WHERE numeral_write(amount, 'sci', 2) = '1.2e3'";
            assertThat(session.column("EXPLAIN " + byExpression).toString()).contains("prices_rough");
            assertThat(session.column(byExpression)).containsExactly("1");
        }
    }

    /** This is what demands an upgrade script of each later version. */
    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void itsExtensionUpdatesToWhatAFreshInstallHas(Path release) throws SQLException {
        assertThat(functionsAfter("CREATE EXTENSION numerals VERSION '" + release.getFileName()
                        + "'; ALTER EXTENSION numerals UPDATE"))
                .isNotEmpty()
                .isEqualTo(functionsAfter("CREATE EXTENSION numerals"));
    }

    private static List<String> functionsAfter(String installation) throws SQLException {
        try (Session session = cluster.connect(cluster.createDatabase(""))) {
            session.execute(installation);
            return session.column("""
                    SELECT (oid::regprocedure, prorettype::regtype, prosrc, provolatile, proisstrict, proparallel,
                        obj_description(oid, 'pg_proc'))::text
                    FROM pg_proc WHERE proname LIKE 'numeral%' ORDER BY 1""");
        }
    }
}
