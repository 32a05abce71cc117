package dev.numerals.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the SQL examples in the top-level pages and docs/, written as {@link AnnotatedSql} describes. A fence marked {@code sql}
 * runs on every host; one marked {@code sql h2} or {@code sql postgresql pljava} only on those named. The statements of
 * a page run in order, and need a fresh database or schema.
 */
public final class DocExamples {
    private static final String FENCE = "```";

    private DocExamples() {}

    /** The pages that have examples for the host. */
    public static List<Path> pages(Dialect dialect) throws IOException {
        List<Path> pages = new ArrayList<>();
        for (String folder : List.of("", "docs")) {
            try (Stream<Path> files = Files.list(Path.of(folder))) {
                for (Path file : files.sorted().toList()) {
                    if (file.toString().endsWith(".md") && !read(file, dialect).isEmpty()) {
                        pages.add(file);
                    }
                }
            }
        }
        return pages;
    }

    /** Fails with every example of the page that does not give the answer shown. */
    public static void assertPass(Path page, SqlSession session, Dialect dialect) throws IOException {
        Check.assertAll(read(page, dialect), session, dialect);
    }

    private static List<Check> read(Path page, Dialect dialect) throws IOException {
        List<Check> checks = new ArrayList<>();
        List<String> lines = Files.readAllLines(page);
        int opening = -1;
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).strip().startsWith(FENCE)) {
                continue;
            }
            if (opening < 0) {
                opening = i;
                continue;
            }
            if (runsOn(lines.get(opening), dialect, page)) {
                checks.addAll(AnnotatedSql.parse(page, opening + 2, lines.subList(opening + 1, i)));
            }
            opening = -1;
        }
        if (opening >= 0) {
            throw new AssertionError(page + ":" + (opening + 1) + ": the fence is never closed");
        }
        return checks;
    }

    private static boolean runsOn(String fence, Dialect dialect, Path page) {
        List<String> words =
                List.of(fence.strip().substring(FENCE.length()).strip().split("\\s+"));
        if (!words.get(0).equalsIgnoreCase("sql")) {
            return false;
        }
        List<String> tags = words.subList(1, words.size());
        if (!Arrays.stream(Dialect.values()).map(Dialect::tag).toList().containsAll(tags)) {
            throw new AssertionError(page + ": unknown host in " + fence);
        }
        return tags.isEmpty() || tags.contains(dialect.tag());
    }
}
