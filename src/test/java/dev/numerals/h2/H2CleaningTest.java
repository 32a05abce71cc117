package dev.numerals.h2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.tables.CleaningContract;
import dev.numerals.tables.TableDatabase;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class H2CleaningTest extends CleaningContract {
    private final String url = "jdbc:h2:mem:" + UUID.randomUUID();

    @Override
    protected TableDatabase connect() throws SQLException {
        return new TableDatabase(H2Database.installed(url).connection, "");
    }

    @Override
    public TableDatabase connectAsClerk() throws SQLException {
        db().run("CREATE USER clerk PASSWORD 'clerk'");
        return new TableDatabase(DriverManager.getConnection(url, "clerk", "clerk"), "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE",
                "MODE=MySQL;DATABASE_TO_LOWER=TRUE",
                "MODE=MSSQLServer;CASE_INSENSITIVE_IDENTIFIERS=TRUE",
                "MODE=Oracle",
                "MODE=DB2",
                "MODE=STRICT",
                "DATABASE_TO_UPPER=FALSE",
                "IGNORECASE=TRUE",
                "LAZY_QUERY_EXECUTION=TRUE"
            })
    void withSettings(String settings) throws SQLException {
        try (H2Database h2 = H2Database.installed("jdbc:h2:mem:;" + settings)) {
            TableDatabase db = new TableDatabase(h2.connection, "");
            db.store("staging", "Price", "$1,234.50", "£5", "$7.25", "ask us");
            db.run("CREATE TABLE plan AS SELECT * FROM " + db.profile("staging"));
            assertThat(db.clean("staging", "sales"))
                    .isEqualTo("4 rows, 1 rejected cell; added, as it differs between rows: \"Price currency\"");
            assertThat(db.clean("staging", "sales", "plan")).isEqualTo("4 rows, 1 rejected cell");
            assertThat(db.rows("SELECT DISTINCT n, \"Price\", \"Price currency\", rejected FROM sales ORDER BY n"))
                    .containsExactly(
                            "1|1234.5|$|null", "2|5|£|null", "3|7.25|$|null", "4|null|null|{\"Price\":\"ask us\"}");
        }
    }

    @Test
    void theFunctionsMayBeInAnotherSchema() throws SQLException {
        try (H2Database h2 = new H2Database("jdbc:h2:mem:")) {
            TableDatabase db = new TableDatabase(h2.connection, "tools.");
            db.run("CREATE SCHEMA tools", "SET SCHEMA tools", H2Database.INSTALL, "SET SCHEMA PUBLIC");
            db.store("staging", "Price", "$5", "£6");
            db.clean("staging", "sales");
            assertThat(db.rows("SELECT * FROM sales")).containsExactly("1|5|$|null", "2|6|£|null");
        }
    }

    @Test
    void aSynonymOfTheSourceIsNoTarget() throws SQLException {
        db().store("staging", "Price", "$5");
        db().run("CREATE SYNONYM other FOR staging", "CREATE TABLE plan AS SELECT * FROM " + db().profile("staging"));
        assertThat(db().refusal("staging", "other", "plan")).contains("it is the source");
    }

    @Test
    void aTargetOutlivesTheFunctions() throws SQLException {
        db().store("staging", "Price", "$5");
        db().clean("staging", "sales");
        db().run(H2Database.UNINSTALL);
        assertThat(db().rows("SELECT * FROM sales")).containsExactly("1|5|null");
    }

    @Test
    void cleaningLogsNoError(@TempDir Path folder) throws SQLException {
        try (H2Database h2 = H2Database.installed("jdbc:h2:" + folder.resolve("shop"))) {
            TableDatabase db = new TableDatabase(h2.connection, "");
            db.store("staging", "Price", "$5");
            db.clean("staging", "sales");
        }
        assertThat(folder.resolve("shop.mv.db")).exists();
        assertThat(folder.resolve("shop.trace.db")).doesNotExist();
    }

    @Test
    void rowsAreAddedToATemporaryTableAndThroughASynonym() throws SQLException {
        db().store("staging", "Price", "5");
        db().run("CREATE TABLE plan AS SELECT * FROM " + db().profile("staging"));
        db().clean("staging", "sales");
        db().run("CREATE LOCAL TEMPORARY TABLE passing AS SELECT * FROM sales", "CREATE SYNONYM other FOR sales");
        db().clean("staging", "passing", "plan");
        db().clean("staging", "other", "plan");
        assertThat(db().rows("SELECT * FROM passing")).hasSize(2);
        assertThat(db().rows("SELECT * FROM sales")).hasSize(2);
    }
}
