package dev.numerals.cli.importer;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.postgresql.core.BaseConnection;

/** One file to load into a temporary table. */
public final class Import {
    private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
    private static final Pattern QUOTED_IDENTIFIER = Pattern.compile("\"([^\"]|\"\")+\"");
    private static final Set<String> STANDARD_INPUT = Set.of("-", "/dev/stdin");

    /** As SQL text. */
    private final String table;

    private final String path;
    private final Choices choices;

    Import(String name, String path, Choices choices) {
        boolean isSql = IDENTIFIER.matcher(name).matches()
                || QUOTED_IDENTIFIER.matcher(name).matches();
        this.table = isSql ? name : ColumnNames.quote(name);
        this.path = path;
        this.choices = choices;
    }

    public boolean readsStandardInput() {
        return STANDARD_INPUT.contains(path);
    }

    /** The file's name in messages. */
    public String source() {
        return readsStandardInput() ? "stdin" : path;
    }

    /** Finds a mistyped name before a database is opened or another file is loaded. */
    public void checkFile() throws ImportException {
        File file = new File(path);
        if (!readsStandardInput() && (!file.canRead() || file.isDirectory())) {
            throw new ImportException(
                    file.isDirectory() ? "is a directory" : file.exists() ? "permission denied" : "no such file");
        }
    }

    /**
     * Creates and fills the table. After a failure the caller must close the connection, which drops it.
     *
     * @param terminal takes the progress
     * @return lines for the user: what was chosen, then anything unusual
     */
    public List<String> load(Connection connection, InputStream standardInput, PrintWriter terminal)
            throws ImportException, SQLException {
        Target target = connection.isWrapperFor(BaseConnection.class)
                ? new PostgresqlTarget(connection)
                : new H2Target(connection);
        long size = readsStandardInput() ? 0 : new File(path).length();
        try (InputStream in = readsStandardInput() ? standardInput : new FileInputStream(path);
                Statement statement = connection.createStatement();
                Progress progress = new Progress(terminal, table, size, System::nanoTime)) {
            statement.setEscapeProcessing(false);
            CsvFile file = new CsvFile(in, choices);
            int width = file.header().width();
            ColumnNames names = new ColumnNames(file.header(), target);
            create(statement, target, names, width);
            target.load(table, width, () -> {
                progress.update(file.rowCount(), file.bytesRead());
                return file.next();
            });
            List<String> report = new ArrayList<>();
            report.add("%s into %s; %s".formatted(CsvFile.rows(file.rowCount()), table, file.choices()));
            report.addAll(file.notes());
            report.addAll(names.notes());
            return report;
        } catch (ImportException explained) {
            throw explained;
        } catch (IOException error) {
            throw new ImportException("cannot read: " + error.getMessage());
        }
    }

    private void create(Statement statement, Target target, ColumnNames names, int width)
            throws ImportException, SQLException {
        if (target.wouldHide(table)) {
            throw new ImportException("the table " + table + " already exists; import under another name");
        }
        StringJoiner columns = new StringJoiner(", ").add(names.line() + " BIGINT");
        for (int column = 0; column < width; column++) {
            columns.add(names.quoted(column) + " " + target.textType());
        }
        try {
            statement.execute("CREATE LOCAL TEMPORARY TABLE " + table + " (" + columns + ")");
        } catch (SQLException error) {
            if (target.isSyntaxError(error)) {
                throw new ImportException(table + " is a reserved word in SQL; import under another name");
            }
            throw error;
        }
    }
}
