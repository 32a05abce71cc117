package dev.numerals.examples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.testing.SqlSession;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The claims of the project's README that are not in SQL fences. */
final class Readme {
    private static final Pattern TRANSCRIPT = Pattern.compile("(?s)```console\n(.*?)```");
    private static final Pattern COMPARISON = Pattern.compile("(?m)^\\| Text `t` .*\n(?:\\|.*\n)+");
    private static final String INVALID_TEXT = "22P02";

    private Readme() {}

    /** The commands that show and clean the messy file, with {@code standIn} in the launcher's place. */
    static String[] commands(String standIn) throws IOException {
        String script = theOne(TRANSCRIPT)
                .group(1)
                .lines()
                .filter(line -> line.startsWith("$ "))
                .map(line -> line.substring(2))
                .collect(joining("\n"));
        return new String[] {"bash", "-ec", script.replace("./numerals", standIn)};
    }

    static String output() throws IOException {
        return theOne(TRANSCRIPT).group(1).replaceAll("(?m)^\\$ .*\n", "");
    }

    /** Computes each cell of the table from the expression above it and the text on its left. */
    static void assertComparisonHolds(SqlSession postgresql) throws IOException {
        List<List<String>> table =
                theOne(COMPARISON).group().lines().map(Readme::cells).toList();
        List<String> header = table.get(0);
        assertThat(header).hasSizeGreaterThan(2);
        assertThat(table.subList(2, table.size())).isNotEmpty().allSatisfy(row -> {
            for (int column = 1; column < header.size(); column++) {
                String query =
                        "SELECT %s FROM (VALUES ('%s')) AS v (t)".formatted(code(header.get(column)), code(row.get(0)));
                assertThat(answer(postgresql, query)).as(query).isEqualTo(row.get(column));
            }
        });
    }

    private static String answer(SqlSession postgresql, String query) throws SQLException {
        try {
            return ((BigDecimal) postgresql.run(query).orElseThrow().get(0).get(0)).toPlainString();
        } catch (SQLException e) {
            if (INVALID_TEXT.equals(e.getSQLState())) {
                return "an error";
            }
            throw e;
        }
    }

    private static List<String> cells(String line) {
        return Stream.of(line.substring(1).split("\\|")).map(String::strip).toList();
    }

    private static String code(String cell) {
        return cell.substring(cell.indexOf('`') + 1, cell.lastIndexOf('`'));
    }

    private static MatchResult theOne(Pattern pattern) throws IOException {
        List<MatchResult> found = pattern.matcher(Files.readString(Path.of("README.md")))
                .results()
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }
}
