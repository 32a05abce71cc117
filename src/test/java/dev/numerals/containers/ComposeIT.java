package dev.numerals.containers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.numerals.testing.Programs;
import dev.numerals.testing.SqlSession;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.h2.api.ErrorCode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a bare {@code docker compose up} gives. */
@ContainerSuite
class ComposeIT {
    private static final Compose COMPOSE = new Compose();

    @BeforeAll
    static void up() throws Exception {
        COMPOSE.build();
        COMPOSE.run("up", "--detach");
        awaitHealth();
    }

    @AfterAll
    static void down() throws Exception {
        COMPOSE.run("down", "--volumes");
    }

    private static void awaitHealth() throws Exception {
        for (Server server : Server.values()) {
            String container = COMPOSE.run("ps", "-q", server.service());
            while (health(container).equals("starting")) {
                Thread.sleep(250);
            }
            String health = health(container);
            if (!health.equals("healthy")) {
                throw new AssertionError(server + " is " + health + ":\n" + COMPOSE.run("logs", server.service()));
            }
        }
    }

    private static String health(String container) throws Exception {
        return Programs.run(new ProcessBuilder("docker", "inspect", "--format={{.State.Health.Status}}", container))
                .strip();
    }

    private static String address(Server server) throws Exception {
        return COMPOSE.run("port", server.service(), "" + server.port);
    }

    private static String password(Server server) throws Exception {
        return COMPOSE.run("exec", "-T", server.service(), "cat", "/data/password");
    }

    private static Connection connect(Server server) throws Exception {
        return server.connect(address(server), "numerals", password(server));
    }

    @ParameterizedTest
    @EnumSource
    void listensOnLoopbackBehindARandomPassword(Server server) throws Exception {
        assertThat(address(server)).matches("127\\.0\\.0\\.1:\\d+");
        assertThat(password(server)).matches("\\p{XDigit}{32}");
        assertThat(COMPOSE.run("logs", server.service())).doesNotContain(password(server));
    }

    @ParameterizedTest
    @ValueSource(strings = {"another", "mem:another"})
    void h2CreatesNoDatabaseForAClient(String database) throws Exception {
        String address = address(Server.H2);
        SQLException refusal = assertThrows(SQLException.class, () -> Server.H2.connect(address, database, "any"));
        assertThat(refusal.getErrorCode()).isEqualTo(ErrorCode.REMOTE_DATABASE_NOT_FOUND_1);
    }

    /** A health check that times out leaves such a process. */
    @Test
    void theDeathOfAnOrphanEndsNoConnection() throws Exception {
        try (Connection connection = connect(Server.POSTGRESQL)) {
            COMPOSE.run("exec", "-T", "postgresql", "sh", "-c", "sh -c '(sleep 0.2; exit 2) &'; sleep 2");
            assertThat(SqlSession.of(connection).run("SELECT numeral_write(255, 'base=16')"))
                    .contains(List.of(List.of("FF")));
        }
    }

    @Test
    void aParallelJoinHasMoreSharedMemoryThanDockersDefault() throws Exception {
        try (Connection connection = connect(Server.POSTGRESQL)) {
            SqlSession session = SqlSession.of(connection);
            session.run("""
                    CREATE UNLOGGED TABLE wide AS SELECT n, repeat('x', 1000) AS filler FROM generate_series(1, 100000) n;
                    ANALYZE wide;
                    SET work_mem = '256MB'; SET parallel_setup_cost = 0; SET enable_mergejoin = off""");
            String join = "SELECT count(*) FROM wide a JOIN wide b ON a.n = b.n AND a.filler = b.filler";
            assertThat(session.run("EXPLAIN " + join).toString()).contains("Parallel Hash Join");
            assertThat(session.run(join)).contains(List.of(List.of(100_000L)));
            session.run("DROP TABLE wide");
        }
    }

    @Test
    void dataOutlivesTheContainers() throws Exception {
        for (Server server : Server.values()) {
            try (Connection connection = connect(server)) {
                SqlSession.of(connection).run("CREATE TABLE kept AS SELECT numeral_read_bigint('1,234') AS n");
            }
        }
        COMPOSE.run("up", "--force-recreate", "--detach");
        awaitHealth();
        for (Server server : Server.values()) {
            try (Connection connection = connect(server)) {
                assertThat(SqlSession.of(connection).run("SELECT numeral_write(n, 'base=16') FROM kept"))
                        .contains(List.of(List.of("4D2")));
            }
        }
    }
}
