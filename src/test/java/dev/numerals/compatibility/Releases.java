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

/** The databases that each release made from schema.sql and the later schemas, in a folder named for its version. */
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

    /** The plan files that the command of each release saved for delivery.csv. The first two releases had none. */
    public static List<Path> plans() throws IOException {
        return all().stream()
                .skip(2)
                .map(release -> release.resolve("plan.csv"))
                .toList();
    }

    /** The table of corrected.sql still holds the answers of 1.0.0, while its views give today's. */
    public static void assertStale(SqlSession session, Dialect dialect) throws IOException {
        CaseFiles.assertPass(FIRST.resolve("stale.tsv"), session, dialect);
    }

    public static void assertRecomputed(SqlSession session, Dialect dialect) throws IOException {
        CaseFiles.assertPass(FIRST.resolve("recomputed.tsv"), session, dialect);
    }

    /** The statements from which the release made its databases. */
    public static String schema(Path release) throws IOException {
        StringBuilder statements = new StringBuilder();
        for (Path file : upTo(release, "schema", ".sql")) {
            statements.append(Files.readString(file));
        }
        return statements.toString();
    }

    /** Adds rows to such a database, and checks the old rows and the new ones. */
    public static void assertWhole(Path release, SqlSession session, Dialect dialect) throws IOException, SQLException {
        for (Path script : upTo(release, "use", ".sql")) {
            for (String line : Files.readAllLines(script)) {
                if (!line.startsWith("--")) {
                    session.run(line);
                }
            }
        }
        for (Path checks : upTo(release, "checks", ".tsv")) {
            CaseFiles.assertPass(checks, session, dialect);
        }
    }

    /** The first release's file, and those that later ones have added under their versions. */
    private static List<Path> upTo(Path release, String name, String ending) throws IOException {
        List<Path> releases = all();
        return Stream.concat(
                        Stream.of(FOLDER.resolve(name + ending)),
                        releases.subList(0, releases.indexOf(release) + 1).stream()
                                .map(each -> FOLDER.resolve(name + "-" + each.getFileName() + ending))
                                .filter(Files::exists))
                .toList();
    }
}
