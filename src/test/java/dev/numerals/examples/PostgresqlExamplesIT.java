package dev.numerals.examples;

import dev.numerals.postgresql.Cluster;
import dev.numerals.postgresql.PostgresqlSuite;
import dev.numerals.postgresql.Session;
import dev.numerals.testing.SqlSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** The worked examples on PostgreSQL. */
@PostgresqlSuite
class PostgresqlExamplesIT implements StatedCommandsContract, LoadPaymentsContract {
    @AutoClose
    static Cluster cluster;

    @AutoClose
    Session session;

    private String database;

    @BeforeAll
    static void start() throws IOException {
        cluster = new Cluster();
    }

    @BeforeEach
    void connect() throws SQLException {
        database = cluster.createDatabase("");
        session = cluster.connect(database);
        session.execute("CREATE EXTENSION numerals");
    }

    @Override
    public String runAsStated(String example) throws IOException, InterruptedException {
        return cluster.run(StatedCommands.find(example, "psql", "psql -X -P null=NULL -P footer=off -d " + database));
    }

    @Override
    public void createEtl() throws IOException, SQLException {
        session.execute(Files.readString(Path.of("sql/examples/etl/tables.sql")));
        session.execute(Files.readString(Path.of("sql/examples/etl/procedure-postgresql.sql")));
    }

    @Override
    public SqlSession session() {
        return session;
    }
}
