package dev.numerals.h2;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.compatibility.Releases;
import dev.numerals.testing.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class H2ReleasesTest {
    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void itsDatabaseOpens(Path release, @TempDir Path folder) throws IOException, SQLException {
        Files.copy(release.resolve("h2.mv.db"), folder.resolve("h2.mv.db"));
        try (H2Database database = new H2Database("jdbc:h2:" + folder.resolve("h2") + ";IFEXISTS=TRUE")) {
            assertWhole(release, database);
        }
    }

    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void itsDumpRestores(Path release) throws IOException, SQLException {
        try (H2Database database = new H2Database("jdbc:h2:mem:")) {
            database.run("RUNSCRIPT FROM '" + release.resolve("h2.sql") + "' CHARSET 'UTF-8'");
            assertWhole(release, database);
        }
    }

    /** The steps of docs/upgrading.md, on a file in which 1.0.0 stored wrong answers. */
    @Test
    void storedAnswersStayUntilTheyAreComputedAgain(@TempDir Path folder) throws IOException, SQLException {
        Files.copy(Releases.FIRST.resolve("corrected.mv.db"), folder.resolve("h2.mv.db"));
        String url = "jdbc:h2:" + folder.resolve("h2") + ";IFEXISTS=TRUE";
        try (H2Database h2 = new H2Database(url)) {
            Releases.assertStale(h2, Dialect.H2);
            h2.run(H2Database.INSTALL);
            Releases.assertStale(h2, Dialect.H2);
            h2.run("UPDATE readings SET typed = typed, measured = measured");
        }
        try (H2Database h2 = new H2Database(url)) {
            Releases.assertRecomputed(h2, Dialect.H2);
        }
    }

    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void installingGivesItWhatANewDatabaseHas(Path release, @TempDir Path folder) throws IOException, SQLException {
        String routines =
                "SELECT DISTINCT ROUTINE_NAME, EXTERNAL_NAME, REMARKS FROM INFORMATION_SCHEMA.ROUTINES ORDER BY 1";
        Files.copy(release.resolve("h2.mv.db"), folder.resolve("h2.mv.db"));
        try (H2Database upgraded = H2Database.installed("jdbc:h2:" + folder.resolve("h2") + ";IFEXISTS=TRUE");
                H2Database fresh = H2Database.installed()) {
            assertThat(upgraded.run(routines)).isEqualTo(fresh.run(routines));
        }
    }

    private static void assertWhole(Path release, H2Database database) throws IOException, SQLException {
        Releases.assertWhole(release, database, Dialect.H2);
        database.run(H2Database.INSTALL);
        assertThat(database.value("COUNT(*) FROM report")).isEqualTo(15L);
        assertThat(database.run("EXPLAIN SELECT id FROM prices WHERE amount = 12.50")
                        .toString())
                .contains("PRICES_AMOUNT");
    }
}
