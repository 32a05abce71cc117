package dev.numerals.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;

/** Runs columns.tsv, whose header explains it, through the aggregate of any host. Each column is one group. */
public final class ColumnCases {
    private static final String QUERY = """
            SELECT numeral_try_read(cell, 'decimal', guess), numeral_try_read(cell, 'decimal', words || ' ' || guess),
                numeral_error(cell, 'decimal', words || ' ' || guess)
            FROM %1$s JOIN (SELECT name, numeral_guess_format(cell) AS guess FROM %1$s GROUP BY name) guesses
                ON guesses.name = cells.name
            ORDER BY id""";

    private ColumnCases() {}

    public static void assertPass(SqlSession session) throws IOException, SQLException {
        List<List<String>> cells = Files.readAllLines(Path.of("src/test/resources/columns/columns.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        List<List<Object>> rows = session.run(QUERY.formatted(table(cells))).orElseThrow();
        assertSoftly(each -> {
            each.assertThat(rows).isNotEmpty().hasSameSizeAs(cells);
            for (int i = 0; i < rows.size(); i++) {
                String place = cells.get(i).toString();
                String answer = cells.get(i).get(3);
                List<Object> row = rows.get(i);
                String number = answer.matches("NULL|REFUSE|ANY") ? "none" : number(answer);
                if (!answer.equals("ANY")) {
                    each.assertThat(number(row.get(0)))
                            .as("%s, guess alone", place)
                            .isIn("none", number);
                }
                each.assertThat(number(row.get(1)))
                        .as("%s, with its words", place)
                        .isEqualTo(number);
                if (answer.matches("REFUSE|ANY")) {
                    each.assertThat(row.get(2)).as("%s, its error", place).isNotNull();
                }
            }
        });
    }

    private static String table(List<List<String>> cells) {
        return IntStream.range(0, cells.size())
                .mapToObj(id -> cells.get(id).subList(0, 3).stream()
                        .map(text -> "'" + text.replace("'", "''") + "'")
                        .collect(joining(", ", "(" + id + ", ", ")")))
                .collect(joining(", ", "(VALUES ", ") AS cells (id, name, words, cell)"));
    }

    private static String number(Object text) {
        return text == null
                ? "none"
                : new BigDecimal(text.toString()).stripTrailingZeros().toPlainString();
    }
}
