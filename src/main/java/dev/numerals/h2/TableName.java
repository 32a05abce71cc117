package dev.numerals.h2;

import dev.numerals.internal.engine.ColumnType;
import dev.numerals.internal.table.CleanTable;
import dev.numerals.internal.table.Refusals;
import dev.numerals.internal.table.SourceColumn;
import dev.numerals.internal.table.TableSql;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.api.ErrorCode;
import org.jspecify.annotations.Nullable;

/** A table's name as a user spelled it in SQL, with its schema or quotes. Nothing else passes, so it may go into a query. */
public record TableName(String sql, @Nullable String schema, String table) {
    private static final String PART = "(?:[\\p{L}_][\\p{L}\\p{N}_$]*+|\"(?:[^\"]++|\"\")++\")";
    private static final Pattern NAME = Pattern.compile("\\s*+(?:(" + PART + ")\\s*+\\.\\s*+)?(" + PART + ")\\s*+");

    private static final int LONGEST_NAME = 256;
    private static final Set<Integer> TEXT_TYPES = Set.of(Types.CHAR, Types.VARCHAR, Types.LONGVARCHAR, Types.CLOB);
    private static final Set<Integer> NOT_FOUND = Set.of(
            ErrorCode.TABLE_OR_VIEW_NOT_FOUND_1,
            ErrorCode.TABLE_OR_VIEW_NOT_FOUND_WITH_CANDIDATES_2,
            ErrorCode.TABLE_OR_VIEW_NOT_FOUND_DATABASE_EMPTY_1);

    /** The role is {@code source}, {@code target} or {@code plan}. */
    public static TableName of(Connection connection, @Nullable String text, String role) throws SQLException {
        Matcher parts = NAME.matcher(text == null || text.length() > 2000 ? "" : text);
        if (!parts.matches()) {
            throw Refusals.of(
                    "bad " + role + " " + (text == null ? "NULL" : Refusals.quoted(text)),
                    "give a table's name as in SQL, such as sales, archive.sales or \"Sales 2026\"");
        }
        String schema = parts.group(1) == null ? null : plain(connection, parts.group(1));
        String table = plain(connection, parts.group(2));
        return new TableName((schema == null ? "" : TableSql.name(schema) + ".") + TableSql.name(table), schema, table);
    }

    private static String plain(Connection connection, String part) throws SQLException {
        return part.startsWith("\"")
                ? part.substring(1, part.length() - 1).replace("\"\"", "\"")
                : TableJob.folded(connection, part);
    }

    /** Another table of the same schema. */
    private TableName sibling(String name) {
        return new TableName((schema == null ? "" : TableSql.name(schema) + ".") + TableSql.name(name), schema, name);
    }

    /** What H2 allows of a column's name. */
    public static CleanTable.Naming naming(Connection connection) throws SQLException {
        return new CleanTable.Naming(TableJob.folded(connection, "rejected"), LONGEST_NAME);
    }

    /**
     * H2 commits a new table before it has its rows. So it is filled under another name, which a crash may leave behind.
     *
     * @param creation gives the statement for that name
     */
    public void create(Connection connection, UnaryOperator<String> creation) throws SQLException {
        String unfinished = sibling("numerals_unfinished_" + UUID.randomUUID()).sql();
        try (Statement statement = connection.createStatement()) {
            statement.execute(creation.apply(unfinished));
            try {
                statement.execute("ALTER TABLE " + unfinished + " RENAME TO " + sql);
            } catch (SQLException taken) {
                statement.execute("DROP TABLE " + unfinished);
                throw taken;
            }
        }
    }

    /** Only a query resolves a name as H2 does, but one that fails is written to the database's trace file. */
    public boolean exists(Connection connection) throws SQLException {
        if (!isListedInAnySchema(connection)) {
            return false;
        }
        try {
            types(connection);
            return true;
        } catch (SQLException error) {
            if (NOT_FOUND.contains(error.getErrorCode())) {
                return false;
            }
            throw error;
        }
    }

    private boolean isListedInAnySchema(Connection connection) throws SQLException {
        // JDBC's own list lacks the temporary tables.
        try (Statement statement = connection.createStatement();
                ResultSet all = statement.executeQuery(
                        "SELECT TABLE_NAME FROM INFORMATION_SCHEMA.TABLES UNION ALL SELECT SYNONYM_NAME FROM INFORMATION_SCHEMA.SYNONYMS")) {
            boolean listed = false;
            while (!listed && all.next()) {
                listed = table.equalsIgnoreCase(all.getString(1));
            }
            return listed;
        }
    }

    public List<SourceColumn> columns(Connection connection) throws SQLException {
        return types(connection).entrySet().stream()
                .map(type -> new SourceColumn(type.getKey(), type.getValue().equals(CleanTable.TEXT_TYPE), null))
                .toList();
    }

    /** The type of each column by its name, in their order. */
    public Map<String, String> types(Connection connection) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("SELECT * FROM " + sql)) {
            ResultSetMetaData all = query.getMetaData();
            Map<String, String> types = new LinkedHashMap<>();
            for (int i = 1; i <= all.getColumnCount(); i++) {
                types.put(
                        all.getColumnLabel(i),
                        TEXT_TYPES.contains(all.getColumnType(i)) ? CleanTable.TEXT_TYPE : typeOf(all, i));
            }
            return types;
        }
    }

    /** A DECFLOAT with fewer digits than H2 allows would round, and so is no type that a plan can name. */
    private static String typeOf(ResultSetMetaData all, int i) throws SQLException {
        String name = all.getColumnTypeName(i);
        int scale = Math.min(all.getScale(i), ColumnType.MOST_DIGITS / 2);
        return switch (name) {
            case "NUMERIC", "DECIMAL" ->
                "NUMERIC(" + (Math.min(all.getPrecision(i) - all.getScale(i), ColumnType.MOST_DIGITS / 2) + scale)
                        + ", " + scale + ")";
            case "DECFLOAT" ->
                all.getPrecision(i) >= ColumnType.MOST_DIGITS ? name : "DECFLOAT(" + all.getPrecision(i) + ")";
            default -> scale == 0 ? name : name + "(" + scale + ")";
        };
    }

    /** The schema and the name of the table that a name leads to, through a synonym too. */
    public List<String> identity(Connection connection) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("SELECT * FROM " + sql)) {
            return List.of(
                    query.getMetaData().getSchemaName(1), query.getMetaData().getTableName(1));
        }
    }
}
