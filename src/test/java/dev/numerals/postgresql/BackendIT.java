package dev.numerals.postgresql;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A backend that holds a JVM stays a sound backend. The library is preloaded, so each is forked with it in place. */
@PostgresqlSuite
class BackendIT {
    private static final String ENDLESS =
            "SELECT count(numeral_write(n)) FROM (SELECT generate_series(1, 1000000000000) AS n) endless";
    private static final long KILOBYTES_ALLOWED = 50 * 1024;

    /** Less than a leak of the smallest allocation for each row or error. */
    private static final long KILOBYTES_OF_NOISE = 1024;

    private static final int MOST_ROUNDS = 6;

    private static Cluster cluster;
    private Session session;

    @BeforeAll
    static void start() throws Exception {
        cluster = new Cluster("shared_preload_libraries=numerals", "log_error_verbosity=terse", "jit=off");
        try (Session setup = cluster.connect("postgres")) {
            setup.execute("""
                    CREATE EXTENSION numerals;
                    CREATE FUNCTION without_java(n integer) RETURNS text LANGUAGE plpgsql AS $$
                    BEGIN RETURN without_java(n + 1); END $$;
                    CREATE FUNCTION with_java(n integer) RETURNS text LANGUAGE plpgsql AS $$
                    BEGIN RETURN numeral_write(n || '/7') || with_java(n + 1); END $$;
                    CREATE FUNCTION java_at_the_bottom() RETURNS text LANGUAGE plpgsql AS $$
                    BEGIN
                        RETURN java_at_the_bottom();
                    EXCEPTION WHEN statement_too_complex THEN
                        RETURN numeral_write(0.1::float8, 'locale=de-DE');
                    END $$""");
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

    private static void assertAnswers(Session session) throws SQLException {
        assertThat(session.select("numeral_write(255, 'base=16')")).isEqualTo("FF");
    }

    private static String field(String text, String name) {
        Matcher field = Pattern.compile("(?m)^" + name + "\\s+(\\w+)").matcher(text);
        assertThat(field.find()).as("%s in %s", name, text).isTrue();
        return field.group(1);
    }

    private long privateKilobytes() throws SQLException {
        return Long.parseLong(field(session.select("pg_read_file('/proc/self/status')"), "RssAnon:"));
    }

    /** To the most that the server allows. */
    private void raiseStackDepth() throws SQLException {
        String limit = field(session.select("pg_read_file('/proc/self/limits')"), "Max stack size");
        long kilobytes = limit.equals("unlimited") ? 32 * 1024 : Long.parseLong(limit) / 1024 - 512;
        session.execute("SET max_stack_depth = " + kilobytes);
    }

    /** Gives the endless query's failure, once another connection has seen it run. */
    private static CompletableFuture<String> runEndlessQuery(Cluster on, Session victim) throws Exception {
        assertAnswers(victim);
        String pid = victim.select("pg_backend_pid()");
        CompletableFuture<String> failure = CompletableFuture.supplyAsync(() -> victim.failure(ENDLESS));
        try (Session watcher = on.connect("postgres")) {
            String running = "SELECT pid FROM pg_stat_activity WHERE state = 'active' AND query LIKE '%endless'"
                    + " AND clock_timestamp() - query_start > '0.2 s' AND pid = " + pid;
            while (watcher.column(running).isEmpty() && !failure.isDone()) {
                Thread.sleep(20);
            }
        }
        return failure;
    }

    @ParameterizedTest
    @CsvSource({"without_java, false", "without_java, true", "with_java, false", "with_java, true"})
    void endlessRecursionEndsInTheServersOwnError(String function, boolean raised) throws SQLException {
        assertAnswers(session);
        if (raised) {
            raiseStackDepth();
        }
        assertThat(session.failure("SELECT " + function + "(1)"))
                .startsWith("54001")
                .contains("max_stack_depth");
        assertAnswers(session);
    }

    @Test
    void theJvmStartsAtTheBottomOfTheStack() throws SQLException {
        raiseStackDepth();
        assertThat(session.select("java_at_the_bottom()")).isEqualTo("0,1");
        assertAnswers(session);
    }

    @Test
    void aSmallerStackInTheOptionsIsOverruled() throws SQLException {
        session.execute("SET numerals.jvm_options = '-Xss1m'");
        assertThat(session.failure("SELECT with_java(1)")).startsWith("54001");
    }

    @Test
    void anUnexpectedExceptionIsAnSqlError() throws SQLException {
        session.execute("CREATE FUNCTION pg_temp.miscast(text) RETURNS text LANGUAGE c"
                + " AS 'numerals', 'numerals_guess_result'");
        assertThat(session.failure("SELECT pg_temp.miscast('x'::text)")).startsWith("XX000");
        assertAnswers(session);
    }

    @Test
    void runningOutOfHeapIsAnSqlError() throws SQLException {
        session.execute("SET numerals.jvm_options = '-Xms3m, -Xmn1m, -Xmx3m'");
        assertAnswers(session);
        assertThat(session.failure("SELECT numeral_compare(t, t, t) FROM repeat('€' || repeat('1', 999), 1000) t"))
                .startsWith("53200")
                .contains("numerals.jvm_options");
        assertAnswers(session);
    }

    @Test
    void statementTimeoutStopsAQuery() throws SQLException {
        assertAnswers(session);
        session.execute("SET statement_timeout = '300 ms'");
        assertThat(session.failure(ENDLESS)).startsWith("57014");
        session.execute("RESET statement_timeout");
        assertAnswers(session);
    }

    @ParameterizedTest
    @CsvSource({"pg_cancel_backend, 57014", "pg_terminate_backend, 57P01"})
    void anotherConnectionStopsAQuery(String function, String state) throws Exception {
        try (Session victim = cluster.connect("postgres")) {
            String pid = victim.select("pg_backend_pid()");
            CompletableFuture<String> failure = runEndlessQuery(cluster, victim);
            session.select(function + "(" + pid + ")");
            assertThat(failure.get()).startsWith(state);
        }
        assertAnswers(session);
    }

    @Test
    void fastShutdownIsClean() throws Exception {
        try (Cluster own = new Cluster();
                Session busy = own.connect("postgres");
                Session idle = own.connect("postgres")) {
            idle.execute("CREATE EXTENSION numerals");
            assertAnswers(idle);
            CompletableFuture<String> failure = runEndlessQuery(own, busy);
            Path pidFile = own.dataDirectory().resolve("postmaster.pid");
            own.run("sh", "-c", "kill -INT $0", Files.readAllLines(pidFile).get(0));
            assertThat(failure.get()).startsWith("57P01");
            while (Files.exists(pidFile)) {
                Thread.sleep(20);
            }
            assertThat(own.run("pg_controldata")).containsPattern("cluster state: +shut down\n");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"HUP", "USR1", "USR2", "PIPE"})
    void theServersOtherSignalsDoNoHarm(String signal) throws Exception {
        assertAnswers(session);
        cluster.run("sh", "-c", "kill -$0 $1", signal, session.select("pg_backend_pid()"));
        assertAnswers(session);
    }

    @Test
    void noThreadOfTheJvmTakesTheServersSignals() throws Exception {
        long hupIntQuitAlarmTerm =
                Stream.of(1, 2, 3, 14, 15).mapToLong(n -> 1L << (n - 1)).sum();
        assertAnswers(session);
        List<String> threads = session.column("""
                SELECT pg_read_file('/proc/self/task/' || id || '/status') FROM pg_ls_dir('/proc/self/task') id
                WHERE id::integer <> pg_backend_pid()""");
        assertThat(threads)
                .isNotEmpty()
                .allMatch(status -> (Long.parseUnsignedLong(field(status, "SigBlk:"), 16) & hupIntQuitAlarmTerm)
                        == hupIntQuitAlarmTerm);
    }

    @Test
    void thePostmasterHoldsNoJvm() throws SQLException {
        assertAnswers(session);
        String postmaster = field(session.select("pg_read_file('/proc/self/status')"), "PPid:");
        assertThat(session.select("pg_read_file('/proc/%s/maps')".formatted(postmaster)))
                .contains("numerals.so")
                .doesNotContain("libjvm");
    }

    @Test
    void memoryDoesNotGrowWithRows() throws SQLException {
        assertMemorySettles(10_000_000, """
                SELECT count(numeral_read_numeric(numeral_write(n * 0.25::float8, 'fix group', 2), 'group'))
                FROM (SELECT generate_series(1, %d) AS n) numbers""");
    }

    @Test
    void memoryDoesNotGrowWithErrors() throws SQLException {
        assertMemorySettles(100_000, """
                DO $$ BEGIN
                    FOR n IN 1..%d LOOP
                        BEGIN
                            PERFORM numeral_read_numeric(n || 'x');
                            RAISE 'row %% was read', n;
                        EXCEPTION WHEN invalid_text_representation THEN
                        END;
                    END LOOP;
                END $$""");
    }

    /** A leak grows in every round. The JIT compiler takes memory too, but only until it has caught up. */
    private void assertMemorySettles(int count, String work) throws SQLException {
        long withoutJvm = privateKilobytes();
        session.execute(work.formatted(count / 5));
        long growth = Long.MAX_VALUE;
        for (int round = 0; round < MOST_ROUNDS && growth >= KILOBYTES_OF_NOISE; round++) {
            long before = privateKilobytes();
            session.execute(work.formatted(count));
            growth = privateKilobytes() - before;
        }
        assertThat(growth).as("kB gained in the last round").isLessThan(KILOBYTES_OF_NOISE);
        assertThat(privateKilobytes() - withoutJvm).as("kB gained in all").isLessThan(KILOBYTES_ALLOWED);
    }
}
