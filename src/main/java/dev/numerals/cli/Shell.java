package dev.numerals.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs the statements that are typed on a terminal. Unlike a script, it goes on after an error. */
final class Shell {
    /** The way out of a statement that ignores cancelling. Two could be a slip, and lose a database in memory. */
    private static final int INTERRUPTS_TO_EXIT = 3;

    private static final int INTERRUPTED_STATUS = 130;

    private final Session session;
    private final Database database;
    private final LineEditor editor;
    private final AtomicInteger interrupts = new AtomicInteger();
    private volatile boolean executing;

    private Shell(Session session, Database database, LineEditor editor) {
        this.session = session;
        this.database = database;
        this.editor = editor;
    }

    static void run(Session session, Database database, PrintWriter err) throws IOException {
        try (LineEditor editor = new LineEditor(database, ShellHistory.privateFile(ShellHistory.usualPath(), err))) {
            Shell shell = new Shell(session, database, editor);
            editor.onInterrupt(shell::interrupt);
            editor.println("End each statement with a semicolon. Leave with quit or Ctrl-D.");
            for (String typed = editor.read(); typed != null; typed = editor.read()) {
                shell.execute(typed);
            }
        }
    }

    private void execute(String typed) throws IOException {
        interrupts.set(0);
        executing = !typed.isEmpty();
        try {
            for (Splitter.Statement statement : Splitter.split(typed, database).statements()) {
                if (interrupts.get() > 0) {
                    editor.println("The remaining statements were not run.");
                    return;
                }
                long changed = session.execute(statement.sql());
                if (changed >= 0) {
                    editor.println(changed == 0 ? "OK" : "OK, rows changed: " + changed);
                }
            }
        } catch (SQLException error) {
            // The terminal has echoed ^C on this line.
            editor.println((interrupts.get() > 0 ? "\n" : "") + new Failure(database.describe(error)).line());
        } finally {
            executing = false;
        }
    }

    private void interrupt() {
        if (!executing) {
            return;
        }
        if (interrupts.incrementAndGet() >= INTERRUPTS_TO_EXIT) {
            System.exit(INTERRUPTED_STATUS);
        }
        session.cancel();
    }
}
