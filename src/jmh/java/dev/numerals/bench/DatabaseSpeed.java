package dev.numerals.bench;

import java.sql.SQLException;
import org.h2.value.Value;

/** The functions beside each database's own, over a table of a million rows. */
public final class DatabaseSpeed {
    static final int ROWS = 1_000_000;

    static final String SCIENTIFIC = "numeral_write(f, 'sci', 6)";
    static final String GROUPED = "numeral_write(n, 'fix group', 2)";
    static final String READ = "numeral_read_numeric(good)";
    static final String TO_SCIENTIFIC = "to_char(f, '9.99999EEEE')";
    static final String TO_GROUPED = "to_char(n, 'FM999,999,990.00')";
    static final String TO_NUMBER = "to_number(good, '999,999.99')";

    private DatabaseSpeed() {}

    /** The empty function for H2. */
    public static String empty(Value value, String format, Value digits) {
        return format;
    }

    /** Good text is like 123,456.78. Bad text is of four kinds: a letter last, a currency, a bad group, a word. */
    static void fill(Database database, String numbers) throws SQLException {
        database.execute("CREATE TABLE samples AS SELECT CAST(v AS DOUBLE PRECISION) / 7 AS f, v AS n,"
                + " to_char(v, 'FM999,990.00') AS good,"
                + " CASE MOD(x, 4) WHEN 0 THEN to_char(v, 'FM999,990.0') || 'x' WHEN 1 THEN '$' || to_char(v, 'FM999,990.0')"
                + " WHEN 2 THEN to_char(v, 'FM9999,90.00') ELSE 'N/A' END AS bad"
                + " FROM (SELECT x, CAST((1000000000 + MOD(CAST(x AS BIGINT) * 2654435761, 8999000000)) / 10000.0"
                + " AS NUMERIC(12, 4)) AS v FROM " + numbers + ") AS spread");
    }

    static void fillPostgresql(Database database) throws SQLException {
        database.execute("DROP TABLE IF EXISTS samples");
        fill(database, "generate_series(1, " + ROWS + ") AS x");
        database.execute("VACUUM FREEZE ANALYZE samples");
    }

    static void reportH2() throws SQLException {
        try (Database h2 = Database.h2()) {
            fill(h2, "SYSTEM_RANGE(1, " + ROWS + ")");
            h2.execute("CREATE ALIAS empty DETERMINISTIC FOR 'dev.numerals.bench.DatabaseSpeed.empty'");
            start("H2 " + h2.value("SELECT H2VERSION()"));
            row(h2, SCIENTIFIC, TO_SCIENTIFIC, "empty(f, 'sci', 6)");
            row(h2, GROUPED, TO_GROUPED, "empty(n, 'fix group', 2)");
            badRows(h2, "empty(bad, '', 0)");
        }
    }

    static void reportPlJava() throws SQLException {
        try (Database server = Database.postgresql()) {
            if (server.value("SELECT count(*) FROM pg_available_extensions WHERE name = 'pljava'")
                    .equals("0")) {
                System.out.println("\nPL/Java is not installed, so it is not measured.");
                return;
            }
            server.execute("CREATE DATABASE pljava");
        }
        String libjvm = System.getProperty("java.home") + "/lib/server/libjvm.so";
        try (Database server = Database.postgresql("pljava")) {
            server.execute(
                    "ALTER DATABASE pljava SET pljava.libjvm_location = '" + libjvm + "'",
                    "SET pljava.libjvm_location = '" + libjvm + "'",
                    "CREATE EXTENSION pljava",
                    "SELECT sqlj.install_jar('file:" + System.getenv("NUMERALS_JAR") + "', 'numerals', true)",
                    "SELECT sqlj.set_classpath('public', 'numerals')",
                    "CREATE FUNCTION empty(float8) RETURNS float8 LANGUAGE java IMMUTABLE STRICT AS 'java.lang.Math.abs'");
            fillPostgresql(server);
            start("PL/Java");
            row(server, SCIENTIFIC, TO_SCIENTIFIC, "empty(f)");
            row(server, GROUPED, TO_GROUPED, "empty(f)");
            row(server, READ, TO_NUMBER, "empty(f)");
            Table.start("PL/Java, a new connection", "First call, ms", "Private memory after a million rows, MB");
            Table.row(
                    Table.number(firstPlJavaCall() / 1e6, 0),
                    Table.number(PostgresqlSpeed.privateMegabytes(server), 0));
        }
    }

    private static double firstPlJavaCall() throws SQLException {
        double[] nanos = new double[7];
        for (int i = 0; i < nanos.length; i++) {
            try (Database fresh = Database.postgresql("pljava")) {
                nanos[i] = fresh.nanosOnce("SELECT numeral_write(1234.5, 'fix group', 2)");
            }
        }
        return Database.median(nanos);
    }

    private static void badRows(Database database, String floor) throws SQLException {
        row(database, "numeral_try_read_numeric(bad)", "numeral_try_read_numeric(good)", floor);
    }

    private static void start(String title) {
        Table.start(title, "Work", "Ours, ns", "Peer", "Peer, ns", "Ratio", "Empty function, ns");
    }

    static String over(String expression) {
        return "SELECT count(" + expression + ") FROM samples";
    }

    private static void row(Database database, String ours, String peer, String floor) throws SQLException {
        double[] nanos = database.nanos(over(ours), over(peer), over(floor));
        Table.row(
                '`' + ours + '`',
                Table.number(nanos[0] / ROWS, 0),
                '`' + peer + '`',
                Table.number(nanos[1] / ROWS, 0),
                Table.number(nanos[0] / nanos[1], 2),
                Table.number(nanos[2] / ROWS, 0));
    }
}
