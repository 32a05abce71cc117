package dev.numerals.h2;

import static java.util.stream.Collectors.joining;

import dev.numerals.sql.Catalog;
import dev.numerals.testing.GeneratedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Generates sql/h2/ from the catalog. */
class H2ScriptsGeneratedTest {
    private static final String INSTALL = """
            -- Installs Numerals in the current schema. Running it again is harmless.
            -- Generated from the catalog of functions by `make generate`.

            %s""";

    private static final String UNINSTALL = """
            -- Removes Numerals from the current schema.
            -- Generated from the catalog of functions by `make generate`.

            -- H2 would drop a function from under a view or a domain, and cannot roll back a DROP. So look for users
            -- first. Stored SQL names an alias with its schema, and an aggregate without.
            SELECT SIGNAL('2BP01', CONCAT('Numerals is still used by ', KIND, ' ', OWNER, '.', NAME, '; nothing was removed'))
            FROM (
                SELECT 'view', TABLE_SCHEMA, TABLE_NAME, VIEW_DEFINITION FROM INFORMATION_SCHEMA.VIEWS
                UNION ALL
                SELECT 'table', TABLE_SCHEMA, TABLE_NAME, CONCAT(GENERATION_EXPRESSION, COLUMN_DEFAULT, COLUMN_ON_UPDATE)
                FROM INFORMATION_SCHEMA.COLUMNS
                UNION ALL
                SELECT 'domain', DOMAIN_SCHEMA, DOMAIN_NAME, CONCAT(DOMAIN_DEFAULT, DOMAIN_ON_UPDATE)
                FROM INFORMATION_SCHEMA.DOMAINS
                UNION ALL
                SELECT 'constraint', CONSTRAINT_SCHEMA, CONSTRAINT_NAME, CHECK_CLAUSE FROM INFORMATION_SCHEMA.CHECK_CONSTRAINTS
            ) OBJECTS (KIND, OWNER, NAME, DEFINITION)
            WHERE REGEXP_LIKE(DEFINITION, CONCAT('\\Q', QUOTE_IDENT(CURRENT_SCHEMA), '\\E\\."(%s)"\\('), 'i')
                OR CURRENT_SCHEMA IN (OWNER, 'PUBLIC', 'public') AND REGEXP_LIKE(DEFINITION, '"(%s)"\\(', 'i');

            %s""";

    @Test
    void install() throws IOException {
        GeneratedFiles.assertCurrent(
                Path.of("sql/h2/install.sql"), INSTALL.formatted(each(H2ScriptsGeneratedTest::create, "\n")));
    }

    @Test
    void uninstall() throws IOException {
        GeneratedFiles.assertCurrent(
                Path.of("sql/h2/uninstall.sql"),
                UNINSTALL.formatted(names(false), names(true), each(H2ScriptsGeneratedTest::drop, "")));
    }

    private static String each(Function<Catalog, String> statements, String separator) {
        return Arrays.stream(Catalog.values()).map(statements).collect(joining(separator));
    }

    private static String names(boolean aggregates) {
        return Arrays.stream(Catalog.values())
                .filter(function -> function.isAggregate() == aggregates)
                .map(Catalog::sqlName)
                .collect(joining("|"));
    }

    private static String create(Catalog function) {
        String name = function.sqlName();
        if (function.isAggregate()) {
            return """
                    -- %s (H2 has no COMMENT for aggregates.)
                    CREATE AGGREGATE IF NOT EXISTS %s FOR '%s';
                    """.formatted(function.comment(), name, GuessFormat.class.getName());
        }
        String comment = function.usage() + ": " + function.comment();
        return """
                CREATE ALIAS IF NOT EXISTS %s DETERMINISTIC FOR '%s.%s';
                COMMENT ON ALIAS %s IS '%s';
                """.formatted(name, Aliases.class.getName(), methodName(function), name, comment.replace("'", "''"));
    }

    private static String drop(Catalog function) {
        return "DROP %s IF EXISTS %s;\n".formatted(function.isAggregate() ? "AGGREGATE" : "ALIAS", function.sqlName());
    }

    private static String methodName(Catalog function) {
        return Pattern.compile("_(.)")
                .matcher(function.name().toLowerCase(Locale.ROOT))
                .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
    }
}
