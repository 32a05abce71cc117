package dev.numerals.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.cli.Splitter.Statement;
import dev.numerals.cli.Splitter.Unclosed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitterTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT 'a;''b;', \"c;\"\"d;\"",
                "SELECT 'C:\\'",
                "SELECT date'\\'",
                "SELECT 1 /* ; /* ' ; */ ; */ + 1",
                "SELECT 1 -- it's; fine\n + 1",
                "SELECT '--', '/*'",
                "SELECT($$a;'$$)",
                "SELECT a$$b, $1",
                "SELECT CASE WHEN a THEN 1 END",
                "BEGIN",
                "END"
            })
    void oneStatementInBoth(String sql) {
        assertOneStatement(sql, Database.H2);
        assertOneStatement(sql, Database.POSTGRESQL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CREATE ALIAS twice AS $$\nint twice(int n) { return 2 * n; }\n$$",
                "SELECT 1 // it's; fine\n + 1",
                "SELECT `a;'`",
                "SELECT e'\\'"
            })
    void oneStatementInH2(String sql) {
        assertOneStatement(sql, Database.H2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CREATE PROCEDURE p() LANGUAGE plpgsql AS $body$ BEGIN EXECUTE $$SELECT 1;$$; COMMIT; END; $body$",
                "DO $é1$ BEGIN NULL; END $é1$",
                "CREATE PROCEDURE p() BEGIN /* all */ atomic SELECT CASE WHEN true THEN 1 END; SELECT 2; END",
                "CREATE RULE r AS ON INSERT TO t DO (SELECT 1; SELECT 2)",
                "SELECT E'it\\'s; ''\\';', e'\\\\'",
                "SELECT 4 // 2"
            })
    void oneStatementInPostgresql(String sql) {
        assertOneStatement(sql, Database.POSTGRESQL);
    }

    @ParameterizedTest
    @EnumSource
    void statementsKnowTheirLinesAndEmptyOnesAreDropped(Database database) {
        assertThat(Splitter.split("\uFEFF-- title\n;;\nSELECT '\n'; /*\n*/ SELECT 2;\n\uFEFFSELECT 3\n", database)
                        .statements())
                .containsExactly(
                        new Statement("SELECT '\n'", 3), new Statement("SELECT 2", 5), new Statement("SELECT 3", 6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'", "\"", "/*", "$$", "$tag$", "E'"})
    void unclosedQuoteIsReportedWhereItOpens(String opening) {
        Splitter.Script script = Splitter.split("SELECT 1;\n" + opening + ";\n;", Database.POSTGRESQL);
        assertThat(script.unclosed()).isEqualTo(new Unclosed(opening, 2));
        assertThat(script.terminated()).isFalse();
    }

    @Test
    void scriptIsTerminatedOnlyBetweenStatements() {
        assertThat(Splitter.split("SELECT 1; -- done", Database.H2).terminated())
                .isTrue();
        assertThat(Splitter.split("SELECT 1 -- more;", Database.H2).terminated())
                .isFalse();
    }

    private static void assertOneStatement(String sql, Database database) {
        assertThat(Splitter.split(sql + "; SELECT 0;", database).statements())
                .extracting(Statement::sql)
                .containsExactly(sql, "SELECT 0");
    }
}
