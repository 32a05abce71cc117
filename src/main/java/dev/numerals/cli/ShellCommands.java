package dev.numerals.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.numerals.cli.text.Visible;
import dev.numerals.sql.Catalog;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the shell answers itself, with no semicolon: {@code help}, and anything that starts with a backslash. */
final class ShellCommands {
    private static final Pattern COMMAND =
            Pattern.compile("(?is)\\s*(help(?=[\\s;]*\\z)|\\\\[^\\s;]*)\\s*(.*?)[\\s;]*");

    private static final String HELP = """
            SQL runs when you press Enter after its semicolon. For example:
              SELECT numeral_write(1234.5, 'currency=USD'), numeral_read('1.250,50', 'decimal', 'amount');

            \\d          list the tables
            \\d NAME     list a table's columns, as SQL spells them
            \\df         list the Numerals functions
            Tab         complete a name
            Up, Ctrl-R  recall or search earlier statements
            Ctrl-C      drop the typed statement, or cancel the running one
            quit, \\q    leave

            Outside the shell, numerals --words lists the format words, and --import FILE loads a CSV file.""";

    private ShellCommands() {}

    static boolean isCommand(String typed) {
        return COMMAND.matcher(typed).matches();
    }

    /** The lines to print. */
    static List<String> answer(String typed, Schema schema) {
        Matcher command = COMMAND.matcher(typed);
        if (!command.matches()) {
            throw new IllegalArgumentException("not a command: " + typed);
        }
        String name = command.group(1);
        Stream<String> lines = switch (name.startsWith("\\") ? name : "\\?") {
            case "\\?", "\\h" -> HELP.lines();
            case "\\d", "\\d+", "\\dt" -> describe(command.group(2), schema);
            case "\\df" -> functions();
            default -> Stream.of(new Failure(name + " is no command of this shell; type help").line());
        };
        return lines.map(Visible::text).toList();
    }

    static Stream<String> functions() {
        return Stream.of(Catalog.values()).map(Catalog::sqlName).distinct().sorted();
    }

    private static Stream<String> describe(String table, Schema schema) {
        Map<String, List<Schema.Column>> tables;
        try {
            tables = schema.columns().stream()
                    .collect(groupingBy(Schema.Column::quotedTable, LinkedHashMap::new, toList()));
        } catch (SQLException error) {
            return Stream.of(new Failure("cannot list the tables: " + error.getMessage()).line());
        }
        if (table.isEmpty()) {
            return tables.isEmpty() ? Stream.of("There are no tables.") : tables.keySet().stream();
        }
        List<Schema.Column> columns = tables.containsKey(table)
                ? tables.get(table)
                : tables.values().stream()
                        .filter(each -> each.get(0).table().equalsIgnoreCase(table.replaceAll("\\A\"|\"\\z", "")))
                        .findFirst()
                        .orElse(List.of());
        if (columns.isEmpty()) {
            return Stream.of(new Failure("there is no table " + table + "; \\d lists them").line());
        }
        int width = columns.stream()
                .mapToInt(column -> column.quotedName().length())
                .max()
                .orElse(0);
        return columns.stream()
                .map(column -> column.quotedName()
                        + " ".repeat(width + 2 - column.quotedName().length())
                        + column.type());
    }
}
