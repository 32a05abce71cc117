package dev.numerals.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;

/**
 * Each call of everyday.tsv beside the database's own function. In the environment, ONLY is a regular expression that
 * picks calls by their name or their SQL, and ROWS is the size of the table.
 */
final class Everyday {

    private record Call(String name, String columns, String sql) {
        static Call of(String[] fields) {
            String second = fields.length > 3 ? ", " + fields[3] + " AS y" : "";
            return new Call(fields[0], fields[1] + " AS x" + second, fields[2]);
        }

        boolean writes() {
            return sql.startsWith("numeral_write") || sql.startsWith("numeral_round");
        }

        boolean isMessage() {
            return sql.startsWith("numeral_error");
        }
    }

    private static final int ROWS = Integer.parseInt(Objects.requireNonNullElse(System.getenv("ROWS"), "300000"));
    private static final Pattern ONLY = Pattern.compile(Objects.requireNonNullElse(System.getenv("ONLY"), ""));
    private static final int CELLS = 2000;

    private Everyday() {}

    static void reportH2() throws SQLException, IOException {
        try (Database h2 = Database.h2()) {
            fill(h2, "SYSTEM_RANGE(1, " + ROWS + ")");
            report(h2, "H2 " + h2.value("SELECT H2VERSION()"), false);
        }
    }

    static void reportPostgresql() throws SQLException, IOException {
        try (Database server = Database.postgresql()) {
            fill(server, "generate_series(1, " + ROWS + ") AS x");
            String version = server.value("SELECT split_part(current_setting('server_version'), ' ', 1)");
            report(server, "PostgreSQL " + version, true, "VACUUM FREEZE ANALYZE ours, written, readable");
        }
    }

    private static void fill(Database database, String numbers) throws SQLException, IOException {
        database.execute(
                "CREATE TABLE cells (place INT PRIMARY KEY, cell VARCHAR)",
                "INSERT INTO cells VALUES " + messyCells(),
                "CREATE TABLE sources AS SELECT id, CAST(i AS DOUBLE PRECISION) / 10007 AS f, n,"
                        + " CAST(i / 1e10 AS NUMERIC(7, 6)) AS r, i, to_char(n, 'FM999,990.00') AS s, cell"
                        + " FROM (SELECT id, i, CAST(i / 10000.0 AS NUMERIC(12, 4)) AS n"
                        + " FROM (SELECT CAST(x AS INT) AS id, MOD(CAST(x AS BIGINT) * 2654435761, 9999000000) AS i"
                        + " FROM " + numbers + ") AS spread) AS amounts"
                        + " JOIN cells ON place = MOD(id, " + CELLS + ")",
                "CREATE TABLE written AS SELECT n FROM sources",
                "CREATE TABLE readable AS SELECT s AS good FROM sources");
    }

    /** The rows of a VALUES list. */
    private static String messyCells() throws IOException {
        List<String> shapes = new ArrayList<>();
        for (String[] fields : lines("messy-cells.tsv")) {
            shapes.addAll(Collections.nCopies(Integer.parseInt(fields[0]), fields[1]));
        }
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        for (int place = 0; place < CELLS; place++) {
            String cell = Pattern.compile("#")
                    .matcher(shapes.get(random.nextInt(shapes.size())))
                    .replaceAll(digit -> String.valueOf(1 + random.nextInt(9)));
            rows.add("(" + place + ", '" + cell.replace("'", "''") + "')");
        }
        return String.join(", ", rows);
    }

    private static List<String[]> lines(String file) throws IOException {
        return Files.readAllLines(Path.of("src/jmh", file)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t"))
                .toList();
    }

    /** Without {@code to_number}, which H2 lacks, reading is timed beside {@code to_char}. */
    private static void report(Database database, String host, boolean hasToNumber, String... afterStoring)
            throws SQLException, IOException {
        List<Call> calls = lines("everyday.tsv").stream()
                .map(Call::of)
                .filter(call -> ONLY.matcher(call.name()).find()
                        || ONLY.matcher(call.sql()).find())
                .toList();
        if (calls.isEmpty()) {
            throw new IllegalArgumentException("No everyday call matches " + ONLY);
        }
        Table.start("Everyday calls, " + host, "Work", "Call", "Ours, ns", "Peer, ns", "Ratio");
        List<Double> ratios = new ArrayList<>();
        for (Call call : calls) {
            database.execute("CREATE TABLE ours AS SELECT " + call.columns() + " FROM sources");
            database.execute(afterStoring);
            String peer = call.writes() || !hasToNumber
                    ? "SELECT count(" + DatabaseSpeed.TO_GROUPED + ") FROM written"
                    : "SELECT count(" + DatabaseSpeed.TO_NUMBER + ") FROM readable";
            double[] nanos = database.nanos("SELECT count(" + call.sql() + ") FROM ours", peer);
            database.execute("DROP TABLE ours");
            double ratio = nanos[0] / nanos[1];
            Table.row(
                    call.name(),
                    '`' + call.sql() + '`',
                    Table.number(nanos[0] / ROWS, 0),
                    Table.number(nanos[1] / ROWS, 0),
                    Table.number(ratio, 2));
            if (!call.isMessage()) {
                ratios.add(ratio);
            }
        }
        if (ratios.size() > 1) {
            double median = Database.median(ratios.stream().mapToDouble(r -> r).toArray());
            Table.row("the median, without messages", "", "", "", Table.number(median, 2));
        }
    }
}
