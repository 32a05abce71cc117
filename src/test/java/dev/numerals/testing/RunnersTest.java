package dev.numerals.testing;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every other suite trusts the runners to notice a wrong answer, so they are tried here on H2's own SQL. */
class RunnersTest {
    @TempDir
    Path folder;

    @Test
    void rightCasesPass() {
        assertThatCode(() -> runCases("""
                        # A comment
                        ' it''s'\t' it's'
                        1.50\t1.5
                        1.50\tNUMERIC 1.50
                        1 = 1\tTRUE
                        NULL\tNULL
                        CAST('x' AS INT)\tERROR syntax
                        """)).doesNotThrowAnyException();
    }

    @Test
    void everyWrongCaseIsReported() {
        assertThatThrownBy(() -> runCases("""
                        '1.50'\t'1.5'
                        '1'\t1
                        1\t'1'
                        1\t1
                        'NULL'\tNULL
                        NULL\t'NULL'
                        1\tERROR range
                        CAST('x' AS INT)\tERROR range
                        CAST('x' AS INT)\tNULL
                        1.50\tNUMERIC 1.5
                        1.5\tNUMERIC 1.50
                        1\tNUMERIC 1
                        """))
                .hasMessageStartingWith("11 of 12 failed")
                .hasMessageContainingAll("cases.tsv:1:", "cases.tsv:9:")
                .hasMessageNotContaining("cases.tsv:4:");
    }

    @Test
    void rightExamplesPass() {
        assertThatCode(() -> runPage("""
                        ```sql
                        -- A comment
                        CREATE TABLE t (n INT, s VARCHAR); -- and another
                        INSERT INTO t VALUES (1, ' a | b'), (2, ''), (3, NULL), (4, $$c;
                        d$$);
                        ```
                        ```sql postgresql pljava
                        SELECT pg_backend_pid();
                        ```
                        ```sql h2
                        SELECT s, n FROM t
                        WHERE n < 4 ORDER BY n;
                        --> ' a | b' | 1
                        --> ''       | 2
                        --> NULL     | 3
                        SELECT 'a b', LENGTH(s) FROM t WHERE n = 4; --> a b | 4
                        SELECT n FROM t WHERE n > 4;
                        --> (no rows)
                        SELECT CAST('x' AS INT);
                        --> ERROR syntax: Data conversion
                        ```
                        """)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT 1;",
                "SELECT 1",
                "SELECT 1; --> 2",
                "SELECT 1, 2; --> 1",
                "SELECT 1;\n--> 1\n--> 1",
                "SELECT 1; --> (no rows)",
                "SELECT ' a'; --> a",
                "CREATE TABLE t (n INT); --> 1",
                "CREATE TABLE t (n INT);\n\n--> 1",
                "DROP TABLE missing;",
                "SELECT CAST('x' AS INT); --> ERROR syntax: Other words"
            })
    void wrongExampleFails(String sql) {
        assertThatThrownBy(() -> runPage("```sql\n" + sql + "\n```\n"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("page.md:");
    }

    @Test
    void misspelledHostFails() {
        assertThatThrownBy(() -> runPage("```sql postgres\nSELECT 1;\n```\n")).hasMessageContaining("unknown host");
    }

    private void runCases(String text) throws IOException, SQLException {
        try (Connection h2 = DriverManager.getConnection("jdbc:h2:mem:")) {
            CaseFiles.assertPass(Files.writeString(folder.resolve("cases.tsv"), text), SqlSession.of(h2), Dialect.H2);
        }
    }

    private void runPage(String text) throws IOException, SQLException {
        try (Connection h2 = DriverManager.getConnection("jdbc:h2:mem:")) {
            DocExamples.assertPass(Files.writeString(folder.resolve("page.md"), text), SqlSession.of(h2), Dialect.H2);
        }
    }
}
