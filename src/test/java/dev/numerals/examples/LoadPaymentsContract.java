package dev.numerals.examples;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The ETL procedure loses no row and changes no amount, whatever is staged and whatever fails. */
interface LoadPaymentsContract extends ExampleHost {
    /** Gives the rows taken, loaded and rejected. */
    String LOAD = "CALL etl.load_payments()";

    @Test
    default void emptyTableAndSecondRunMoveNothing() throws IOException, InterruptedException, SQLException {
        createEtlWithBank();
        assertThat(rows(LOAD)).containsExactly("0 0 0");

        stage("'5'", "'5'", "'x'");
        assertThat(rows(LOAD)).containsExactly("3 2 1");
        assertThat(rows(LOAD)).containsExactly("0 0 0");

        stage("'5'");
        assertThat(rows(LOAD)).containsExactly("1 1 0");
        assertThat(rows("SELECT id, amount FROM etl.payments ORDER BY id"))
                .containsExactly("1 5.00", "2 5.00", "4 5.00");
        assertThat(stagedLoadedRejected()).isEqualTo("0 3 1");
    }

    @Test
    default void rowsWithoutAnAmountOrASourceAreRejected() throws IOException, InterruptedException, SQLException {
        createEtlWithBank();
        stage("NULL", "''", "'  '", "'-'", "'#N/A'");
        session().run("INSERT INTO etl.staging (source, amount_text) VALUES (NULL, '1'), ('till', '1'), (NULL, NULL)");

        assertThat(rows(LOAD)).containsExactly("8 0 8");
        assertThat(rows("SELECT reason, MIN(id), MAX(id) FROM etl.rejects GROUP BY reason ORDER BY reason"))
                .containsExactly("no amount 1 5", "unknown source 6 8");
    }

    @Test
    default void amountsThatFitAreStoredUnchanged() throws IOException, InterruptedException, SQLException {
        createEtlWithBank();
        stage("'-9999999999.99'", "'0000000000001.2300'", "'1e-2'", "'(0.00)'", "'9.99999999999e9'");

        assertThat(rows(LOAD)).containsExactly("5 5 0");
        assertThat(rows("SELECT amount FROM etl.payments ORDER BY id"))
                .containsExactly("-9999999999.99", "1.23", "0.01", "0.00", "9999999999.99");
    }

    @Test
    default void amountsThatTheColumnWouldChangeAreRejected() throws IOException, InterruptedException, SQLException {
        createEtlWithBank();
        // 1e150000 is too long for either database's NUMERIC, and 1e999999999 for Numerals.
        stage("'-1e10'", "'1e150000'", "'1e999999999'", "'9999999999.995'", "'0.001'", "'NaN'", "'12/25'", "'15%'");

        assertThat(rows(LOAD)).containsExactly("8 0 8");
        assertLinesMatch(
                List.of(
                        "-1e10 too large for NUMERIC(12, 2)",
                        "1e150000 too large for NUMERIC(12, 2)",
                        "1e999999999 cannot read .*",
                        "9999999999.995 cannot read .*round=none.*",
                        "0.001 cannot read .*round=none.*",
                        "NaN cannot read .*",
                        "12/25 a fraction or a percentage",
                        "15% a fraction or a percentage"),
                rows("SELECT amount_text, reason FROM etl.rejects ORDER BY id"));
    }

    @Test
    default void rejectKeepsItsWholeText() throws IOException, InterruptedException, SQLException {
        createEtlWithBank();
        String text = " it's \"12\";\r\n€ " + "x".repeat(5000);
        stage("'" + text.replace("'", "''") + "'");

        assertThat(rows(LOAD)).containsExactly("1 0 1");
        assertThat(rows("SELECT amount_text FROM etl.rejects")).containsExactly(text);
    }

    @Test
    default void badFormatStopsTheRunUntilItIsFixed() throws IOException, InterruptedException, SQLException {
        createEtlWithBank();
        stage("'5'", "'x'");
        session().run("UPDATE etl.sources SET format = 'leniant'");

        assertThatThrownBy(() -> rows(LOAD)).hasMessageContaining("bad format");
        assertThat(stagedLoadedRejected()).isEqualTo("2 0 0");

        session().run("UPDATE etl.sources SET format = 'lenient'");
        assertThat(rows(LOAD)).containsExactly("2 1 1");
    }

    @Test
    default void failureHalfwayMovesNothing() throws IOException, InterruptedException, SQLException {
        createEtlWithBank();
        stage("'5'", "'x'");
        session().run("ALTER TABLE etl.rejects ADD CONSTRAINT takes_nothing CHECK (id < 0)");

        assertThatThrownBy(() -> rows(LOAD)).message().containsIgnoringCase("takes_nothing");
        assertThat(stagedLoadedRejected()).isEqualTo("2 0 0");
    }

    @Test
    default void countsThatDisagreeUndoTheRun() throws IOException, InterruptedException, SQLException {
        createEtlWithBank();
        stage("'5'", "'6'");
        // A view that overlooks row 2, while an older payment has that id: the row would vanish.
        session().run("INSERT INTO etl.payments VALUES (2, 'bank', 1)");
        session().run("DROP VIEW etl.checked");
        session().run("""
                CREATE VIEW etl.checked AS
                SELECT id, source, amount_text, amount_text AS canonical_amount, CAST(NULL AS VARCHAR) AS reason
                FROM etl.staging WHERE id = 1""");

        assertThatThrownBy(() -> rows(LOAD)).hasMessageContaining("took 2 rows but stored 1");
        assertThat(stagedLoadedRejected()).isEqualTo("2 1 0");
    }

    @Test
    default void callersRollbackUndoesTheRun() throws IOException, InterruptedException, SQLException {
        createEtlWithBank();
        stage("'5'", "'x'");

        session().run("BEGIN");
        assertThat(rows(LOAD)).containsExactly("2 1 1");
        session().run("ROLLBACK");
        assertThat(stagedLoadedRejected()).isEqualTo("2 0 0");
    }

    private void createEtlWithBank() throws IOException, InterruptedException, SQLException {
        createEtl();
        session().run("INSERT INTO etl.sources VALUES ('bank', 'lenient point=.')");
    }

    private void stage(String... literals) throws SQLException {
        for (String literal : literals) {
            session().run("INSERT INTO etl.staging (source, amount_text) VALUES ('bank', " + literal + ")");
        }
    }

    private String stagedLoadedRejected() throws SQLException {
        return rows("""
                SELECT (SELECT COUNT(*) FROM etl.staging),
                    (SELECT COUNT(*) FROM etl.payments),
                    (SELECT COUNT(*) FROM etl.rejects)""").get(0);
    }

    private List<String> rows(String query) throws SQLException {
        return session().run(query).orElseThrow().stream()
                .map(row -> row.stream().map(String::valueOf).collect(joining(" ")))
                .toList();
    }
}
