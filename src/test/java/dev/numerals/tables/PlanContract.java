package dev.numerals.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Cleaning by a plan, into a new target or one that exists. */
interface PlanContract {
    TableDatabase db();

    @Test
    default void aPlanAddsRowsWithoutGuessing() throws SQLException {
        db().store("january", "Price", "€1.234", "unknown", "€2.500");
        db().store("february", "Price", "€1,5", "$3", "€7", "€12.345.678.901.234.567.890");
        db().run("CREATE TABLE plan AS SELECT * FROM " + db().profile("january", "point=, null=unknown"));
        assertThat(db().clean("january", "sales", "plan")).isEqualTo("3 rows, 0 rejected cells");
        assertThat(db().clean("february", "sales", "plan")).isEqualTo("4 rows, 3 rejected cells");
        assertThat(db().rows("SELECT * FROM sales"))
                .containsExactly(
                        "1|1234|null",
                        "2|null|null",
                        "3|2500|null",
                        "1|null|{\"Price\":\"€1,5\"}",
                        "2|null|{\"Price\":\"$3\"}",
                        "3|7|null",
                        "4|null|{\"Price\":\"€12.345.678.901.234.567.890\"}");
    }

    @Test
    default void theReportNamesACurrencyThatIsDroppedAndAColumnThatIsAdded() throws SQLException {
        db().store("rupees", "Price", "₹5", "₹6");
        db().store("mixed", "Price", "₹5", "$6");
        db().plan("Price", "number", "amount", "BIGINT");
        assertThat(db().clean("rupees", "sales", "plan"))
                .isEqualTo("2 rows, 0 rejected cells; the plan names no currency, but \"Price\" is in INR");
        db().run("ALTER TABLE plan ADD COLUMN unit VARCHAR DEFAULT 'kg'");
        assertThat(db().clean("rupees", "sales", "plan")).endsWith("is in INR");
        assertThat(db().clean("mixed", "both_kinds", "plan"))
                .isEqualTo("2 rows, 0 rejected cells; added, as it differs between rows: \"Price currency\"");
    }

    @Test
    default void sqlInAPlanIsRefusedOrStaysText() throws SQLException {
        db().store("staging", "Price", "5", "'||n||'\\");
        for (String type : List.of("BIGINT) AS x, (1", "INT; DROP TABLE staging", "NUMERIC(5, 2) --)", "VARCHAR", "")) {
            db().plan("Price", "number", "amount", type);
            assertThat(db().refusal("staging", "sales", "plan"))
                    .startsWith("22023")
                    .contains("bad plan", "sql_type");
        }
        db().plan("Price", "number", "amount'); DROP TABLE staging; --", "BIGINT");
        assertThat(db().refusal("staging", "sales", "plan")).startsWith("22023").contains("bad plan", "Price");
        db().plan("Price", "number", "amount null=\"'||n||'\\\"", "BIGINT");
        db().clean("staging", "sales", "plan");
        assertThat(db().rows("SELECT * FROM sales")).containsExactly("1|5|null", "2|null|null");
    }

    @Test
    default void anUnsoundPlanIsRefused() throws SQLException {
        db().store("staging", "Price", "$5");
        db().plan("Price", "money", "amount", "BIGINT");
        assertThat(db().refusal("staging", "sales", "plan")).contains("must be number, text or unclear");
        db().plan("Price", "number", null, "BIGINT");
        assertThat(db().refusal("staging", "sales", "plan")).contains("needs a format");
        db().plan("Price", "text", null, null);
        db().run("INSERT INTO plan SELECT * FROM plan");
        assertThat(db().refusal("staging", "sales", "plan")).contains("two rows for");
        assertThat(db().refusal("staging", "sales", "staging")).contains("needs a column_name and a kind");
    }

    @Test
    default void aSourceMustStillFitItsPlan() throws SQLException {
        db().plan("Price", "number", "amount", "BIGINT");
        db().run(
                        "CREATE TABLE renamed (\"Cost\" VARCHAR)",
                        "CREATE TABLE widened (\"Price\" VARCHAR, \"Tax\" VARCHAR)",
                        "CREATE TABLE retyped (\"Price\" INTEGER)");
        assertThat(db().refusal("renamed", "sales", "plan")).contains("does not fit the plan", "Cost");
        assertThat(db().refusal("widened", "sales", "plan")).contains("does not fit the plan", "Tax");
        assertThat(db().refusal("retyped", "sales", "plan")).contains("does not fit the plan", "Price");
    }

    @Test
    default void aTargetMustFitItsPlan() throws SQLException {
        db().store("staging", "Price", "$5", "£6");
        db().plan("Price", "number", "amount", "BIGINT");
        db().run(
                        "CREATE TABLE no_rejected (n INTEGER, \"Price\" BIGINT, \"Price currency\" VARCHAR)",
                        "CREATE TABLE no_number (n INTEGER, \"Price\" VARCHAR, rejected VARCHAR)",
                        "CREATE TABLE no_currency (n INTEGER, \"Price\" BIGINT, rejected VARCHAR)");
        assertThat(db().refusal("staging", "no_rejected", "plan"))
                .contains("the target has no column", "add it, as text");
        db().run("CREATE TABLE no_copy (\"Price\" BIGINT, \"Price currency\" VARCHAR, rejected VARCHAR)");
        assertThat(db().refusal("staging", "no_copy", "plan")).contains("add it, or leave it out");
        assertThat(db().refusal("staging", "no_number", "plan")).contains("no type for numbers");
        assertThat(db().refusal("staging", "no_currency", "plan")).contains("add a text column", "Price currency");
        db().plan("Price", "text", null, null);
        assertThat(db().refusal("staging", "no_currency", "plan")).contains("leaves", "as text");
    }

    @Test
    default void aTargetsColumnsAreFoundByName() throws SQLException {
        db().store("staging", "Price", "$5");
        db().plan("Price", "number", "amount", null);
        db().run(
                        "CREATE TABLE sales (rejected TEXT, batch INTEGER DEFAULT 9, \"Price currency\" VARCHAR, \"Price\" INTEGER, n BIGINT)");
        db().clean("staging", "sales", "plan");
        assertThat(db().rows("SELECT * FROM sales")).containsExactly("null|9|$|5|1");
    }

    /** Each line has the plan's type, the target's, and the rows that both hold as they are. */
    @Test
    default void aValueThatATypeWouldChangeIsRejected() throws SQLException {
        List<String> values = List.of("7", "0.1", "1234.567", "32768", "-32768", "16777217", "0.12345678901234567891");
        db().store("staging", "Price", values.toArray(String[]::new));
        for (String line : List.of(
                "NUMERIC|SMALLINT|15",
                "NUMERIC|NUMERIC(7, 2)|1245",
                "NUMERIC|REAL|12345",
                "NUMERIC|DOUBLE PRECISION|123456",
                "NUMERIC|NUMERIC(38, 20)|1234567",
                "INTEGER|NUMERIC(38, 20)|1456",
                "REAL|NUMERIC(38, 20)|12345",
                "REAL|DOUBLE PRECISION|12345")) {
            String[] fields = line.split("\\|", -1);
            db().plan("Price", "number", "amount point=.", fields[0]);
            db().run("CREATE TABLE sales (n INTEGER, \"Price\" " + fields[1] + ", rejected VARCHAR)");
            assertThat(db().clean("staging", "sales", "plan"))
                    .as(line)
                    .startsWith("7 rows, " + (7 - fields[2].length()) + " rej");
            List<String> rows = db().rows("SELECT \"Price\", rejected FROM sales ORDER BY n");
            for (int row = 0; row < values.size(); row++) {
                String[] stored = rows.get(row).split("\\|", -1);
                if (fields[2].contains(String.valueOf(row + 1))) {
                    assertThat(new BigDecimal(stored[0])).as(line).isEqualByComparingTo(values.get(row));
                    assertThat(stored[1]).isEqualTo("null");
                } else {
                    assertThat(stored).as(line).containsExactly("null", "{\"Price\":\"" + values.get(row) + "\"}");
                }
            }
            db().run("DROP TABLE sales");
        }
    }

    /** An INSERT would round it in silence. Each line has the source's type, and then the target's. */
    @Test
    default void aCopiedColumnNeedsATypeThatHoldsIt() throws SQLException {
        db().run("CREATE TABLE plan (column_name VARCHAR, kind VARCHAR)");
        for (String line : List.of(
                "NUMERIC(9, 4)|NUMERIC(9, 2)|no",
                "DOUBLE PRECISION|REAL|no",
                "BIGINT|DOUBLE PRECISION|no",
                "REAL|NUMERIC(38, 20)|no",
                "TIMESTAMP|DATE|no",
                "TIMESTAMP(6)|TIMESTAMP(0)|no",
                "NUMERIC(9, 4)|NUMERIC(12, 6)|yes",
                "INTEGER|NUMERIC(12, 2)|yes",
                "INTEGER|DOUBLE PRECISION|yes",
                "BIGINT|INTEGER|yes",
                "DATE|VARCHAR|yes",
                "DATE|DATE|yes")) {
            String[] fields = line.split("\\|", -1);
            db().run(
                            "CREATE TABLE staging (\"Copied\" " + fields[0] + ")",
                            "CREATE TABLE sales (\"Copied\" " + fields[1] + ", rejected VARCHAR)");
            if (fields[2].equals("yes")) {
                assertThat(db().clean("staging", "sales", "plan")).startsWith("0 rows");
            } else {
                assertThat(db().refusal("staging", "sales", "plan")).contains("cannot add to the target", "Copied");
            }
            db().run("DROP TABLE staging", "DROP TABLE sales");
        }
    }

    @Test
    default void anErrorInTheLastRowAddsNoRow() throws SQLException {
        db().store("staging", "Price", "$5", "$6", "-$7");
        db().plan("Price", "number", "amount", "BIGINT");
        db().run("CREATE TABLE sales (n INTEGER, \"Price\" BIGINT CHECK (\"Price\" > 0), rejected VARCHAR)");
        assertThat(db().refusal("staging", "sales", "plan")).startsWith("23");
        assertThat(db().rows("SELECT * FROM sales")).isEmpty();
    }

    @Test
    default void addedRowsAreAPartOfTheCallersTransaction() throws SQLException {
        db().store("staging", "Price", "$5");
        db().plan("Price", "number", "amount", "BIGINT");
        db().clean("staging", "sales");
        db().connection().setAutoCommit(false);
        db().clean("staging", "sales", "plan");
        assertThat(db().rows("SELECT * FROM sales")).hasSize(2);
        db().connection().rollback();
        assertThat(db().rows("SELECT * FROM sales")).hasSize(1);
    }
}
