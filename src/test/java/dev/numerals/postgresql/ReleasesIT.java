package dev.numerals.postgresql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.compatibility.Releases;
import dev.numerals.testing.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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
            Releases.assertWhole(release, session, Dialect.POSTGRESQL);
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

    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void itsDatabaseWorksBeforeAndAfterTheUpdate(Path release) throws Exception {
        try (Session session = cluster.connect(cluster.createDatabase(""))) {
            session.execute("CREATE EXTENSION numerals VERSION '" + release.getFileName() + "'");
            session.execute(Releases.schema(release));
            Releases.assertWhole(release, session, Dialect.POSTGRESQL);
            session.execute("ALTER EXTENSION numerals UPDATE");
            Releases.assertWhole(release, session, Dialect.POSTGRESQL);
            InstallationContract.assertCleans(session, "public");
        }
    }

    /** The steps of docs/upgrading.md. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void storedAnswersStayUntilTheyAreComputedAgain(boolean updated) throws Exception {
        try (Session session = cluster.connect(cluster.createDatabase(""))) {
            session.execute("CREATE EXTENSION numerals VERSION '1.0.0'");
            asFirstRelease(session, Files.readString(Releases.FIRST.resolve("corrected.sql")) + """
                    CREATE TABLE bare AS SELECT id, measured FROM readings;
                    CREATE INDEX bare_shown ON bare (numeral_write(measured, 'fix group', 2));
                    CREATE MATERIALIZED VIEW kept AS SELECT * FROM live;
                    """);
            if (updated) {
                session.execute("ALTER EXTENSION numerals UPDATE");
            }
            String byIndex = "SELECT id FROM bare WHERE numeral_write(measured, 'fix group', 2) = '5,000,000.00'";
            Releases.assertStale(session, Dialect.POSTGRESQL);
            assertThat(session.column(byIndex)).isEmpty();
            assertThat(session.select("shown FROM kept WHERE id = 1")).isEqualTo("5,000,000.0");

            session.execute("UPDATE readings SET typed = typed, measured = measured");
            session.execute("REINDEX TABLE bare; REFRESH MATERIALIZED VIEW kept");
            Releases.assertRecomputed(session, Dialect.POSTGRESQL);
            assertThat(session.column(byIndex)).containsExactly("1");
            assertThat(session.select("shown FROM kept WHERE id = 1")).isEqualTo("5,000,000.00");
        }
    }

    /** Runs it while two functions give the answers that 1.0.0 gave, as if that library were still installed. */
    private static void asFirstRelease(Session session, String sql) throws SQLException {
        List<String> declarations = session.column("""
                SELECT pg_get_functiondef(f) FROM unnest(
                    ARRAY['numeral_write(real, text, integer)', 'numeral_try_read_numeric(text, text)']::regprocedure[]) f""");
        session.execute("""
                CREATE OR REPLACE FUNCTION numeral_write(value real, format text, digits integer) RETURNS text
                    LANGUAGE plpgsql IMMUTABLE AS $$ BEGIN
                        RETURN CASE value WHEN 5000000 THEN '5,000,000.0' WHEN 2147483648 THEN '2,147,483,600' END;
                    END $$;
                CREATE OR REPLACE FUNCTION numeral_try_read_numeric(text text, format text) RETURNS numeric
                    LANGUAGE plpgsql IMMUTABLE AS $$ BEGIN
                        RETURN CASE $1 WHEN '240. –' THEN -240 WHEN '3.5/9' THEN 3.5 / 9 END;
                    END $$""");
        session.execute(sql);
        session.execute(String.join(";", declarations));
    }

    private static List<String> functionsAfter(String installation) throws SQLException {
        try (Session session = cluster.connect(cluster.createDatabase(""))) {
            session.execute(installation);
            return session.column("""
                    SELECT (oid::regprocedure, prorettype::regtype, prosrc, pg_get_function_sqlbody(oid), proconfig,
                        provolatile, proisstrict, proparallel, procost,
                        obj_description(oid, 'pg_proc'), aggtransfn, aggcombinefn, aggfinalfn, aggtranstype, agginitval)::text
                    FROM pg_proc LEFT JOIN pg_aggregate ON aggfnoid = oid WHERE proname LIKE 'numeral%' ORDER BY 1""");
        }
    }
}
