package dev.numerals.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.numerals.cli.clean.Request;
import dev.numerals.cli.importer.Import;
import dev.numerals.cli.importer.ImportException;
import dev.numerals.cli.importer.ImportOptions;
import dev.numerals.cli.text.Formulas;
import dev.numerals.cli.text.Visible;
import dev.numerals.sql.Functions;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code numerals} command. */
@Command(
        name = "numerals",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        customSynopsis = {
            "numerals [OPTIONS] [SQL | -f FILE]",
            "       numerals [OPTIONS] --clean FILE [--into TABLE --url URL]"
        },
        description =
                "Runs SQL on an in-memory H2 database that has the Numerals functions. With no SQL and no file it reads standard input, or on a terminal starts a shell.%n",
        footer = Main.EXAMPLES)
public final class Main implements Callable<Integer> {
    static final String EXAMPLES = """

            Examples:
              $ numerals "SELECT numeral_write(1234.5, 'currency=USD') AS price"
              PRICE
              ---------
              $1,234.50

              $ numerals "SELECT numeral_read_numeric('(1.234,50 EUR)', 'amount') AS net"
                   NET
              --------
              -1234.50

              $ printf 'ITEM;COST\\nnut;1 250,50\\nbolt;EUR 3\\n' | numerals --import t=- \\
                  "SELECT SUM(numeral_read_numeric(cost, 'amount')) AS total FROM t"
              stdin: 2 rows into t; encoding UTF-8, separator semicolon, header on line 1
              stdin: columns line, "ITEM", "COST"
                TOTAL
              -------
              1253.50
            """;

    private static final String PASSWORD_VARIABLE = "NUMERALS_PASSWORD";

    @Parameters(arity = "0..1", paramLabel = "SQL", description = "Statements, separated by semicolons.")
    private @Nullable String sql;

    @Option(
            names = {"-f", "--file"},
            paramLabel = "FILE",
            description = "Run this script; - is standard input.")
    private @Nullable String file;

    @Option(names = "--csv", description = "Print results as CSV.")
    private boolean csv;

    @Option(
            names = Formulas.FLAG,
            description =
                    "Print CSV for a spreadsheet: with a byte-order mark, and an apostrophe before text that it would run.")
    private boolean spreadsheet;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description =
                    "Use this database: postgresql://..., jdbc:postgresql:... or jdbc:h2:... What the first leaves out comes from PGHOST, PGUSER and the like.")
    private @Nullable String url;

    @Option(names = "--user", paramLabel = "NAME", description = "The database user.")
    private @Nullable String user;

    @Option(
            names = "--password",
            paramLabel = "TEXT",
            description = "The password. Other users can see a command line, so prefer the variable "
                    + PASSWORD_VARIABLE + ".")
    private @Nullable String password;

    @Option(
            names = ImportOptions.IMPORT,
            paramLabel = "[NAME=]FILE",
            description =
                    "First load a CSV or TSV file into a temporary table of text, named NAME or after the file; - is standard input."
                            + " Repeatable. The next five flags override what it finds, for every file or for NAME.")
    private List<String> imports = new ArrayList<>();

    @Option(
            names = ImportOptions.ENCODING,
            paramLabel = "[NAME=]ENCODING",
            description = "Such as UTF-8, UTF-16 or windows-1252.")
    private List<String> encodings = new ArrayList<>();

    @Option(
            names = ImportOptions.SEPARATOR,
            paramLabel = "[NAME=]CHAR",
            description = "One character, or comma, semicolon, tab, bar, space or none.")
    private List<String> separators = new ArrayList<>();

    @Option(
            names = ImportOptions.HEADER,
            paramLabel = "[NAME=]LINE",
            description = "The header's line, lines such as 1-2, or none.")
    private List<String> headers = new ArrayList<>();

    @Option(
            names = ImportOptions.QUOTE,
            paramLabel = "[NAME=]CHAR",
            description = "One character, or none. Default: \"")
    private List<String> quotes = new ArrayList<>();

    @Option(
            names = ImportOptions.ESCAPE,
            paramLabel = "[NAME=]KIND",
            description = "backslash if \\\" is a quote inside quotes, or none.")
    private List<String> escapes = new ArrayList<>();

    @Mixin
    private CleanCommand cleaning = new CleanCommand();

    @Option(names = "--words", description = "List every format word with an example, and exit.")
    private boolean words;

    private final InputStream in;
    private final Writer out;
    private final PrintWriter err;
    private final PrintWriter progress;

    private Main(InputStream in, Writer out, PrintWriter err, PrintWriter progress) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.progress = progress;
    }

    public static void main(String[] args) {
        // Not System.out, which hides a full disk and turns what its charset lacks into question marks.
        Writer out = new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8));
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        System.exit(run(args, System.in, out, err, Terminal.showsErrors()));
    }

    /** {@return the exit status} */
    static int run(String[] args, InputStream in, Writer out, PrintWriter err, boolean showProgress) {
        PrintWriter progress = showProgress ? err : new PrintWriter(Writer.nullWriter());
        CommandLine command = new CommandLine(new Main(in, out, err, progress))
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(out, true))
                .setErr(err)
                .setParameterExceptionHandler((error, unused) -> {
                    err.println(new Failure(error.getMessage() + "; see numerals --help").line());
                    return ExitCode.USAGE;
                });
        command.getCommandSpec().version("numerals " + Functions.version());
        // SQL that opens with a comment line is not an option.
        return command.execute(Arrays.stream(args)
                .map(arg -> arg.startsWith("--") && arg.contains("\n") ? " " + arg : arg)
                .toArray(String[]::new));
    }

    @Override
    public Integer call() {
        List<Import> files;
        Request request;
        try {
            ImportOptions reading = new ImportOptions(imports, encodings, separators, headers, quotes, escapes);
            request = cleaning.isWanted()
                    ? cleaning.request(reading, sql != null || file != null, url != null, spreadsheet)
                    : null;
            files = request == null ? reading.parse() : List.of();
        } catch (IllegalArgumentException wrong) {
            return misuse(String.valueOf(wrong.getMessage()));
        }
        if (sql != null && file != null) {
            return misuse("give SQL or -f FILE, not both");
        }
        String misplacedFile = sql == null ? null : FileArgument.advice(sql);
        if (misplacedFile != null) {
            return misuse(misplacedFile);
        }
        boolean sqlOnStandardInput = sql == null && (!readsFile() || "/dev/stdin".equals(file));
        if (sqlOnStandardInput && files.stream().anyMatch(Import::readsStandardInput)) {
            return misuse("standard input cannot hold both the SQL and an import; give SQL or -f FILE");
        }
        try {
            if (words) {
                WordList.print(out);
            } else if (request != null) {
                CleanCommand.run(request, address(), in, out, err, progress);
            } else {
                connectAndRun(files);
            }
            return ExitCode.OK;
        } catch (Failure failure) {
            err.println(failure.line());
        } catch (IOException error) {
            // A reader such as head closes the pipe on purpose.
            if (!"Broken pipe".equals(error.getMessage())) {
                err.println(new Failure("cannot write the output: " + error.getMessage()).line());
            }
        } catch (OutOfMemoryError exhausted) {
            err.println(new Failure("out of memory; raise the limit with JDK_JAVA_OPTIONS=-Xmx<size>").line());
        }
        return ExitCode.SOFTWARE;
    }

    private int misuse(String message) {
        err.println(new Failure(message).line());
        return ExitCode.USAGE;
    }

    private void connectAndRun(List<Import> files) throws Failure, IOException {
        Address address = address();
        Database database = address == null ? Database.H2 : Database.of(address.url());
        boolean shell = sql == null && file == null && Terminal.isInteractive();
        // The whole script is checked first, so that a damaged one changes nothing.
        List<Splitter.Statement> statements = shell ? List.of() : statements(database);
        for (Import each : files) {
            try {
                each.checkFile();
            } catch (ImportException error) {
                throw new Failure(error.in(each.source()));
            }
        }
        try (OwnDatabase own = new OwnDatabase(address == null ? files : List.of());
                Connection connection = address == null
                        ? database.connect(own.url(), login())
                        : database.connect(address.url(), address.properties())) {
            for (Import each : files) {
                load(each, connection, database);
            }
            ResultPrinter printer = csv || spreadsheet ? new CsvPrinter(spreadsheet, err) : new TablePrinter();
            Session session = new Session(connection, printer, out, err);
            Schema schema = new Schema(connection, database);
            Runtime.getRuntime().addShutdownHook(new Thread(session::cancel));
            if (shell) {
                Shell.run(session, printer, database, schema, err);
            }
            for (Splitter.Statement statement : statements) {
                try {
                    session.execute(statement.sql());
                } catch (SQLException error) {
                    boolean needsPlace = sql == null || statements.size() > 1;
                    throw new Failure((needsPlace ? place(statement.line()) : "")
                            + database.describe(error, ColumnHint.of(error, statement.sql(), schema)));
                }
            }
        } catch (SQLException error) {
            throw new Failure(database.describe(error));
        }
    }

    private void load(Import each, Connection connection, Database database) throws Failure {
        try {
            for (String line : each.load(connection, in, progress)) {
                err.println(Visible.text(each.source() + ": " + line));
            }
        } catch (ImportException error) {
            throw new Failure(error.in(each.source()));
        } catch (SQLException error) {
            throw new Failure(each.source() + ": " + database.describe(error));
        }
    }

    private List<Splitter.Statement> statements(Database database) throws Failure {
        Splitter.Script script = Splitter.split(text(), database);
        Splitter.Unclosed unclosed = script.unclosed();
        if (unclosed != null) {
            throw new Failure(place(unclosed.line()) + unclosed.opening() + " is never closed; nothing was run");
        }
        return script.statements();
    }

    private String text() throws Failure {
        if (sql != null) {
            // The JVM has decoded the argument by the locale, and put this mark for each byte that it could not.
            if (sql.indexOf('\uFFFD') >= 0) {
                throw new Failure("the SQL is not valid text in this locale; use a UTF-8 locale, or -f FILE");
            }
            return sql;
        }
        try (InputStream script = readsFile() ? new FileInputStream(file) : in) {
            return ScriptText.decode(script.readAllBytes(), source());
        } catch (IOException error) {
            throw new Failure("cannot read " + error.getMessage());
        }
    }

    private boolean readsFile() {
        return file != null && !file.equals("-");
    }

    private String source() {
        return sql != null ? "argument" : readsFile() ? String.valueOf(file) : "stdin";
    }

    private String place(int line) {
        return source() + ":" + line + ": ";
    }

    private @Nullable Address address() throws Failure {
        return url == null ? null : Address.of(url, login(), System.getenv());
    }

    private Properties login() {
        Properties login = new Properties();
        if (user != null) {
            login.setProperty("user", user);
        }
        String secret = password != null ? password : System.getenv(PASSWORD_VARIABLE);
        if (secret != null) {
            login.setProperty("password", secret);
        }
        return login;
    }
}
