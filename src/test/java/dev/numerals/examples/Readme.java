package dev.numerals.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.testing.Programs;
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
    private static final Pattern FIRST_COMMAND = Pattern.compile("(?m)^\\./numerals --clean (.*)");
    private static final Pattern BEFORE_AND_AFTER = Pattern.compile("(?s)```text\n(.*?)```");
    private static final Pattern COMPARISON = Pattern.compile("(?m)^\\| Text `t` .*\n(?:\\|.*\n)+");
    private static final String INVALID_TEXT = "22P02";

    private Readme() {}

    /** Runs the first command, and sets the file beside what is printed, as the README does. */
    static void assertFirstCommandHolds() throws IOException, InterruptedException {
        MatchResult command = theOne(FIRST_COMMAND);
        String printed = Programs.run(new ProcessBuilder(
                "bash", "-c", command.group().replace("./numerals", StatedCommands.JAR) + " 2>/dev/null"));
        List<String[]> shown = theOne(BEFORE_AND_AFTER)
                .group(1)
                .lines()
                .map(line -> line.split(" {2,}", 2))
                .toList();
        assertThat(shown.stream().map(sides -> sides[0]))
                .containsExactlyElementsOf(Files.readAllLines(Path.of(command.group(1))));
        assertThat(shown.stream().map(sides -> sides[1]))
                .containsExactlyElementsOf(printed.lines().toList());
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
