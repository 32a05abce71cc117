package dev.numerals.tables;

import static dev.numerals.tables.TableDatabase.members;
import static dev.numerals.tables.TableDatabase.quoted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Odd names, tables and cells. Each works, or gets a clear error. */
interface BadInputContract {
    TableDatabase db();

    /** Makes a user with no rights but to create tables, and gives a connection as that user in the same schema. */
    TableDatabase connectAsClerk() throws SQLException;

    @Test
    default void namesStayNames() throws SQLException {
        for (String name : List.of(
                "Mixed Case",
                " a  b ",
                "it's",
                "say \"x\"",
                "a; DROP TABLE b; --",
                "a.b",
                "back\\",
                "%s $1 $$ {fn ?}",
                "select")) {
            db().store(quoted(name), name, "$1,234.50", "$5", "$7.25", name + "!");
            assertThat(db().rows("SELECT column_name, kind FROM " + db().profile(quoted(name))))
                    .containsExactly(name + "|number");
            assertThat(db().clean(quoted(name), quoted(name + "2"))).isEqualTo("4 rows, 1 rejected cell");
            assertThat(db().rows("SELECT " + quoted(name) + " FROM " + quoted(name + "2")))
                    .containsExactly("1234.5", "5", "7.25", "null");
            assertThat(members(db().rows("SELECT rejected FROM " + quoted(name + "2"))
                            .get(3)))
                    .isEqualTo(Map.of(name, name + "!"));
        }
    }

    @Test
    default void aNameWithoutQuotesIsFoldedAsInSql() throws SQLException {
        db().store("staging", "Price", "$5");
        db().clean(" StAgInG ", "SaLeS");
        assertThat(db().rows("SELECT * FROM sales")).containsExactly("1|5|null");
    }

    @Test
    default void whatIsNoNameIsRefused() throws SQLException {
        db().store("staging", "Price", "$5");
        db().plan("Price", "number", "amount", "BIGINT");
        for (String name : Arrays.asList(
                null,
                "",
                "\"",
                "staging; DROP TABLE staging",
                "staging s",
                "(SELECT 1) s",
                "staging --",
                "a.b.c.d",
                "x (a)")) {
            assertThat(db().refusal(name, "sales")).matches("(?s)(22|42).*");
            assertThat(db().refusal("staging", name)).matches("(?s)(22|42).*");
            if (name != null) {
                assertThat(db().refusal("staging", "sales", name)).matches("(?s)(22|42).*");
            }
        }
        assertThat(db().refusal("missing", "sales")).startsWith("42").containsIgnoringCase("missing");
        assertThat(db().refusal("staging", "nowhere.sales")).containsIgnoringCase("nowhere");
    }

    @Test
    default void wordsMustBeAFormat() throws SQLException {
        db().store("staging", "Price", "$5");
        assertThatThrownBy(() -> db().rows("SELECT * FROM " + db().profile("staging", "'); DROP TABLE staging; --")))
                .isInstanceOfSatisfying(
                        SQLException.class,
                        error -> assertThat(error.getSQLState()).isEqualTo("22023"));
        assertThat(db().rows("SELECT kind FROM " + db().profile("staging", null)))
                .containsExactly("number");
    }

    @Test
    default void aTargetIsNeverReplacedAndNeverTheSource() throws SQLException {
        db().store("staging", "Price", "$5");
        db().store("sales", "Price", "kept");
        db().plan("Price", "text", null, null);
        assertThat(db().refusal("staging", "sales")).contains("exists; to add rows to it, give a plan");
        assertThat(db().refusal("staging", "STAGING", "plan")).contains("bad target", "the source");
        assertThat(db().rows("SELECT * FROM staging")).containsExactly("1|$5");
        assertThat(db().rows("SELECT * FROM sales")).containsExactly("1|kept");
    }

    @Test
    default void newColumnsGiveWayToTheSourcesNames() throws SQLException {
        db().run(
                        "CREATE TABLE staging (\"Price\" VARCHAR, \"Price currency\" VARCHAR, rejected VARCHAR)",
                        "INSERT INTO staging VALUES ('$5', 'a', 'no'), ('£6', 'b', 'no'), ('$7', 'c', 'no'), ('ask', 'd', 'yes')");
        assertThat(db().clean("staging", "sales"))
                .isEqualToIgnoringCase(
                        "4 rows, 1 rejected cell; their column is \"rejected_2\"; added, as it differs between rows: \"Price currency_2\"");
        assertThat(db().rows("SELECT \"Price currency\", \"Price currency_2\", rejected, rejected_2 FROM sales"))
                .containsExactly("a|$|no|null", "b|£|no|null", "c|$|no|null", "d|null|yes|{\"Price\":\"ask\"}");
    }

    /** PostgreSQL would cut both names to the source's 63 bytes. */
    @Test
    default void aLongNameLeavesRoomForItsParts() throws SQLException {
        db().store("staging", "é".repeat(31), "<$5", "£6", "$7");
        db().clean("staging", "sales");
        assertThat(db().rows("SELECT * FROM sales"))
                .containsExactly("1|5|$|<|null", "2|6|£|null|null", "3|7|$|null|null");
    }

    @Test
    default void tablesMayBeInOtherSchemas() throws SQLException {
        db().run("CREATE SCHEMA \"Last; year\"");
        db().store("\"Last; year\".staging", "Price", "$5");
        db().run("CREATE TABLE \"Last; year\".plan AS SELECT * FROM " + db().profile("\"Last; year\".staging"));
        db().clean("\"Last; year\".staging", "\"Last; year\" . sales", "\"Last; year\".plan");
        assertThat(db().rows("SELECT * FROM \"Last; year\".sales")).containsExactly("1|5|null");
        assertThat(db().tables()).isEmpty();
    }

    @Test
    default void aViewIsReadInItsOrder() throws SQLException {
        db().store("staging", "Price", "$5", "ask", "$7", "$9");
        db().run("CREATE VIEW latest AS SELECT \"Price\" AS cost FROM staging WHERE n <> 2 ORDER BY n DESC");
        assertThat(db().clean("latest", "sales")).isEqualTo("3 rows, 0 rejected cells");
        assertThat(db().rows("SELECT * FROM sales")).containsExactly("9|null", "7|null", "5|null");
    }

    @Test
    default void anEmptyTableStaysText() throws SQLException {
        db().run("CREATE TABLE staging (price VARCHAR)");
        assertThat(db().rows("SELECT kind, converted, blank, rejected FROM " + db().profile("staging")))
                .containsExactly("text|0|0|0");
        assertThat(db().clean("staging", "sales")).isEqualTo("0 rows, 0 rejected cells");
        db().run("INSERT INTO sales VALUES ('text', 'too')");
    }

    @Test
    default void otherTypesAreCopied() throws SQLException {
        db().run(
                        "CREATE TABLE staging (sold DATE, price NUMERIC(9, 4), weight REAL)",
                        "INSERT INTO staging VALUES (DATE '2026-01-31', 1.2345, 0.1)");
        assertThat(db().rows("SELECT * FROM " + db().profile("staging"))).isEmpty();
        assertThat(db().clean("staging", "sales")).isEqualTo("1 row, 0 rejected cells");
        assertThat(db().rows("SELECT * FROM sales")).containsExactly("2026-01-31|1.2345|0.1|null");
    }

    @Test
    default void everyTypeOfTextIsRead() throws SQLException {
        db().run(
                        "CREATE DOMAIN typed AS VARCHAR(9)",
                        "CREATE TABLE staging (a CHAR(9), b TEXT, c typed)",
                        "INSERT INTO staging VALUES ('$1.50', '$2.50', '$3.50')");
        db().clean("staging", "sales");
        assertThat(db().rows("SELECT * FROM sales")).containsExactly("1.5|2.5|3.5|null");
    }

    /** With places, as a row of a thousand BIGINTs is more than a page of PostgreSQL holds. */
    @Test
    default void aThousandColumns() throws SQLException {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        for (int i = 1; i <= 1000; i++) {
            columns.put("c" + i, List.of("$" + i, "$2.5", "$3", i % 500 == 0 ? "ask" : "$4"));
        }
        db().store("staging", columns);
        assertThat(db().clean("staging", "sales")).isEqualTo("4 rows, 2 rejected cells");
        assertThat(db().rows("SELECT \"c1\", \"c1000\", rejected FROM sales WHERE n IN (1, 4)"))
                .containsExactly("1|1000|null", "4|null|{\"c500\":\"ask\",\"c1000\":\"ask\"}");
    }

    @Test
    default void aCellOfMegabytesIsKeptWhole() throws SQLException {
        List<String> huge = List.of("7".repeat(1 << 20), "é".repeat(3 << 20), "$5" + " ".repeat(5 << 20) + "x");
        String[] cells = new String[60];
        Arrays.setAll(cells, row -> row < huge.size() ? huge.get(row) : (row % 2 == 0 ? "$" : "£") + row);
        db().store("staging", "Price", cells);
        assertThat(db().clean("staging", "sales"))
                .isEqualTo("60 rows, 3 rejected cells; added, as it differs between rows: \"Price currency\"");
        List<String> kept = db().rows("SELECT rejected FROM sales WHERE \"Price\" IS NULL ORDER BY n").stream()
                .map(json -> members(json).get("Price"))
                .toList();
        assertThat(kept.equals(huge)).as("the cells are in rejected").isTrue();
    }

    @Test
    default void theCallersRightsHold() throws SQLException {
        db().store("staging", "Price", "$5");
        try (TableDatabase clerk = connectAsClerk()) {
            assertThat(clerk.refusal("staging", "sales"))
                    .containsPattern("(?i)(permission denied|not enough rights).*staging");
            assertThatThrownBy(() -> clerk.rows("SELECT * FROM " + clerk.profile("staging")))
                    .hasMessageFindingMatch("(?i)(permission denied|not enough rights).*staging");
            db().plan("Price", "number", "amount", "BIGINT");
            db().clean("staging", "sales");
            db().run("GRANT SELECT ON staging, plan, sales TO clerk");
            assertThat(clerk.rows("SELECT kind FROM " + clerk.profile("staging")))
                    .containsExactly("number");
            assertThat(clerk.refusal("staging", "sales", "plan"))
                    .containsPattern("(?i)(permission denied|not enough rights).*sales");
            db().run("GRANT INSERT ON sales TO clerk");
            assertThat(clerk.clean("staging", "sales", "plan"))
                    .isEqualTo("1 row, 0 rejected cells; the plan names no currency, but \"Price\" is in $");
        }
    }
}
