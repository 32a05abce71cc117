package dev.numerals.compatibility;

import dev.numerals.testing.CaseFiles;
import dev.numerals.testing.Dialect;
import dev.numerals.testing.SqlSession;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;

/** The databases that each release made from schema.sql, in a folder named for its version. */
public final class Releases {
    /** For {@code @MethodSource}. */
    public static final String ALL = "dev.numerals.compatibility.Releases#all";

    private static final Path FOLDER = Path.of("src/test/resources/compatibility");

    /** Beside its databases, it has corrected.sql. */
    public static final Path FIRST = FOLDER.resolve("1.0.0");

    private Releases() {}

    public static List<Path> all() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(Files::isDirectory).sorted().toList();
        }
    }

    /** The table of corrected.sql still holds the answers of 1.0.0, while its views give today's. */
    public static void assertStale(SqlSession session, Dialect dialect) throws IOException {
        CaseFiles.assertPass(FIRST.resolve("stale.tsv"), session, dialect);
    }

    public static void assertRecomputed(SqlSession session, Dialect dialect) throws IOException {
        CaseFiles.assertPass(FIRST.resolve("recomputed.tsv"), session, dialect);
    }

    /** Adds a row to such a database, and checks the old rows and the new one. */
    public static void assertWhole(SqlSession session, Dialect dialect) throws IOException, SQLException {
        session.run("INSERT INTO prices (id, typed) VALUES (5, '7,25-')");
        CaseFiles.assertPass(FOLDER.resolve("checks.tsv"), session, dialect);
    }
}
