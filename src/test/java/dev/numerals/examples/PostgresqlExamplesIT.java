package dev.numerals.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @Test
    void cleaningAlsoRunsThroughTheCommand() throws IOException, InterruptedException {
        String command = StatedCommands.JAR + " --url '" + cluster.url(database) + "'";
        StatedCommandsContract.assertCleaned(
                StatedCommands.withoutReport(cluster.run(StatedCommands.find("cleaning", "./numerals", command))));
    }

    @Test
    void theReadmesFileLoadsAsItIsPrinted() throws IOException, InterruptedException, SQLException {
        cluster.run(
                "bash",
                "-c",
                StatedCommands.JAR + " --clean sql/examples/sales.csv --into sales --url '" + cluster.url(database)
                        + "'");
        assertThat(session.column("SELECT concat_ws('|', \"Postcode\", \"Revenue\", rejected) FROM sales"))
                .containsExactly(
                        "01067|1250.50",
                        "80331|1250.00",
                        "04109|-75.00",
                        "50667|2400000.00",
                        "{\"Revenue\":\"ask us\"}");
    }

    @Test
    void theReadmeComparesRealAnswers() throws IOException {
        Readme.assertComparisonHolds(session);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Price list;;;;\nSKU;Item;Unit price;Weight;Discount", "Item;SKU;Unit price;Weight;Discount"})
    void psqlStopsAtAnotherHeader(String top, @TempDir Path folder) throws IOException {
        Path csv = Files.writeString(folder.resolve("other.csv"), top + "\na;b;c;d;1\n");
        Path script = Files.writeString(
                folder.resolve("import.sql"),
                Files.readString(Path.of("sql/examples/cleaning/import-postgresql.sql"))
                        .replace("sql/examples/cleaning/prices.csv", csv.toString()));

        assertThatThrownBy(() ->
                        cluster.run("psql", "-X", "-v", "ON_ERROR_STOP=1", "-d", database, "-f", script.toString()))
                .hasMessageContaining("line_1_is_the_expected_header");
    }

    @Override
    public String runAsStated(String example) throws IOException, InterruptedException {
        return cluster.run(StatedCommands.find(example, "psql", "psql -X -P null=NULL -P footer=off -d " + database));
    }

    @Override
    public SqlSession session() {
        return session;
    }
}
