package dev.numerals.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.postgresql.Cluster;
import dev.numerals.postgresql.PostgresqlSuite;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts through the command-line jar on a real PostgreSQL. */
@PostgresqlSuite
class PostgresqlScriptIT {
    @AutoClose
    static Cluster cluster;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        cluster = new Cluster();
    }

    @Test
    void runsProceduresAndStopsAtTheFirstError() throws SQLException {
        assertThat(run("""
                        CREATE EXTENSION numerals;
                        CREATE TABLE t (n numeric PRIMARY KEY);
                        CREATE PROCEDURE put(raw text) LANGUAGE plpgsql AS $body$
                        BEGIN
                            EXECUTE $$INSERT INTO t VALUES (numeral_read_numeric($1, 'comma'));$$ USING raw;
                            COMMIT;
                            RAISE NOTICE 'put %', raw;
                        END; $body$;
                        CREATE FUNCTION label(n numeric) RETURNS text BEGIN ATOMIC
                            SELECT CASE WHEN n > 0 THEN numeral_write(n, 'fix prefix=€', 2) END;
                        END;
                        CALL put('7,5');
                        SELECT label(n), E'it\\'s;' AS quoted FROM t;
                        INSERT INTO t VALUES (7.5);
                        SELECT 'not reached';
                        """)).isEqualTo(new Outcome(1, "label | quoted\n------+-------\n€7.50 | it's;\n", """
                        put 7,5
                        numerals: stdin:14: duplicate key value violates unique constraint "t_pkey"; \
                        Key (n)=(7.5) already exists. (SQLSTATE 23505)
                        """));
    }

    @Test
    void errorSaysHowToInstall() throws SQLException {
        assertThat(run("SELECT numeral_write(1)").err()).hasLineCount(1).contains("CREATE EXTENSION numerals");
    }

    private Outcome run(String script) throws SQLException {
        return Outcome.runJar(folder, script.getBytes(UTF_8), "--url", cluster.url(cluster.createDatabase("")));
    }
}
