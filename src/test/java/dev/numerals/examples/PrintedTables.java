package dev.numerals.examples;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares the tables that psql or the numerals command printed, whatever their padding and their headers' case. */
final class PrintedTables {
    private static final Pattern RULE = Pattern.compile("[-+]+");

    private PrintedTables() {}

    /** In the expected text, {@code …} stands for wording that the engine's own tests check. */
    static void assertPrinted(String expected, String printed) {
        assertLinesMatch(rows(expected).stream().map(PrintedTables::pattern).toList(), rows(printed));
    }

    private static List<String> rows(String tables) {
        List<String> rows = new ArrayList<>();
        for (String line : tables.lines().toList()) {
            if (RULE.matcher(line).matches()) {
                int header = rows.size() - 1;
                rows.set(header, rows.get(header).toLowerCase(Locale.ROOT));
            } else if (!line.isBlank()) {
                rows.add(line.strip().replaceAll(" *\\| *", " | "));
            }
        }
        return rows;
    }

    private static String pattern(String row) {
        return Pattern.compile("…").splitAsStream(row).map(Pattern::quote).collect(joining(".*"))
                + (row.endsWith("…") ? ".*" : "");
    }
}
