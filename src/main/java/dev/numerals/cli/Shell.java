package dev.numerals.cli;

import java.io.Console;
import java.io.IOException;
import java.sql.SQLException;
import java.util.regex.Pattern;

/** Prompts for statements on a terminal. Unlike a script, it goes on after an error. */
final class Shell {
    private static final Pattern QUIT = Pattern.compile("\\s*(quit|exit|\\\\q)\\s*;?\\s*", Pattern.CASE_INSENSITIVE);

    private Shell() {}

    static void run(Console console, Session session, Database database) throws IOException {
        console.printf("End each statement with a semicolon. Leave with quit or Ctrl-D.%n");
        StringBuilder typed = new StringBuilder();
        while (true) {
            String line = console.readLine(typed.isEmpty() ? "numerals> " : "      ... ");
            if (line == null) {
                console.printf(typed.isEmpty() ? "%n" : "%nThe unfinished statement was not run.%n");
                return;
            }
            if (typed.isEmpty() && QUIT.matcher(line).matches()) {
                return;
            }
            Splitter.Script script =
                    Splitter.split(typed.append(line).append('\n').toString(), database);
            if (script.terminated()) {
                typed.setLength(0);
                try {
                    for (Splitter.Statement statement : script.statements()) {
                        long changed = session.execute(statement.sql());
                        if (changed >= 0) {
                            console.printf("OK%s%n", changed == 0 ? "" : ", rows changed: " + changed);
                        }
                    }
                } catch (SQLException error) {
                    console.printf("%s%n", new Failure(database.describe(error)).line());
                }
            }
        }
    }
}
