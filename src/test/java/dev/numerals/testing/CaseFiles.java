package dev.numerals.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the case files on any host. A line is a SQL expression, a tab and the answer: {@code 'text'} (exactly what lies
 * between the outer quotes), a number (compared by value), {@code NUMERIC 1.50} (by value and scale), {@code TRUE},
 * {@code FALSE}, {@code NULL} or {@code ERROR kind}. A line that starts with {@code #} is a comment.
 */
public final class CaseFiles {
    /** For {@code @MethodSource}. */
    public static final String ALL = "dev.numerals.testing.CaseFiles#all";

    private CaseFiles() {}

    public static List<Path> all() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            return files.filter(file -> file.toString().endsWith(".tsv"))
                    .sorted()
                    .toList();
        }
    }

    /** Fails with every case of every file that does not hold. */
    public static void assertAllPass(SqlSession session, Dialect dialect) throws IOException {
        List<Check> checks = new ArrayList<>();
        for (Path file : all()) {
            checks.addAll(read(file));
        }
        Check.assertAll(checks, session, dialect);
    }

    /** Fails with every case of the file that does not hold. */
    public static void assertPass(Path file, SqlSession session, Dialect dialect) throws IOException {
        Check.assertAll(read(file), session, dialect);
    }

    private static List<Check> read(Path file) throws IOException {
        List<Check> checks = new ArrayList<>();
        List<String> lines = Files.readAllLines(file);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String place = file.getFileName() + ":" + (i + 1);
            int tab = line.lastIndexOf('\t');
            if (tab < 0) {
                throw new AssertionError(place + ": no tab before the answer");
            }
            String written = line.substring(tab + 1);
            Answer answer = Answer.Refusal.parse(written)
                    .orElseGet(() -> new Answer.Rows(List.of(List.of(new Cell(written, false)))));
            checks.add(new Check(place, "SELECT " + line.substring(0, tab), answer, written));
        }
        return checks;
    }
}
