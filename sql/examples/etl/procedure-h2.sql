-- Moves each staged row to etl.payments or etl.rejects, or on any error moves none.
-- H2's stored procedures are Java. It compiles this one, so it must run on a JDK.

CREATE ALIAS etl.load_payments AS $$
import java.sql.*;
import org.h2.tools.SimpleResultSet;
@CODE
ResultSet loadPayments(Connection connection) throws SQLException {
    SimpleResultSet counts = new SimpleResultSet();
    for (String column : new String[] {"TAKEN", "LOADED", "REJECTED"}) {
        counts.addColumn(column, Types.BIGINT, 64, 0);
    }
    // H2 first calls only to learn the columns.
    if (connection.getMetaData().getURL().equals("jdbc:columnlist:connection")) {
        return counts;
    }

    // H2 does not undo the work of a CALL that fails.
    Savepoint start = connection.setSavepoint();
    try (Statement sql = connection.createStatement()) {
        long loaded = sql.executeLargeUpdate("""
            INSERT INTO etl.payments (id, source, amount)
            SELECT id, source, CAST(canonical_amount AS NUMERIC(12, 2)) FROM etl.checked WHERE reason IS NULL""");

        long rejected = sql.executeLargeUpdate("""
            INSERT INTO etl.rejects (id, source, amount_text, reason)
            SELECT id, source, amount_text, reason FROM etl.checked WHERE reason IS NOT NULL""");

        // Only rows that have arrived: one staged meanwhile waits for the next run.
        long taken = sql.executeLargeUpdate("""
            DELETE FROM etl.staging s
            WHERE EXISTS (SELECT 1 FROM etl.payments p WHERE p.id = s.id)
                OR EXISTS (SELECT 1 FROM etl.rejects r WHERE r.id = s.id)""");

        if (taken != loaded + rejected) {
            throw new SQLException("took " + taken + " rows but stored " + (loaded + rejected) + "; nothing was moved");
        }
        counts.addRow(taken, loaded, rejected);
        return counts;
    } catch (SQLException error) {
        connection.rollback(start);
        throw error;
    }
}
$$;
