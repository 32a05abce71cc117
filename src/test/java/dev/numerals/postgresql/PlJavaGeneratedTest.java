package dev.numerals.postgresql;

import static java.util.stream.Collectors.joining;

import dev.numerals.testing.GeneratedFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** PL/Java's deployment descriptor and the methods that it names, from the catalog. */
class PlJavaGeneratedTest {
    private static final int LINE_WIDTH = 120;

    private static final String DESCRIPTOR = """
            /* Generated from the catalog by make generate. */
            SQLActions[] = {
            "BEGIN INSTALL

            DO 'BEGIN
                IF EXISTS (SELECT FROM pg_catalog.pg_extension e JOIN pg_catalog.pg_namespace n ON n.oid = e.extnamespace
                        WHERE e.extname = ''numerals'' AND n.nspname = pg_catalog.current_schema()) THEN
                    RAISE duplicate_function USING MESSAGE = ''extension numerals already has its functions in this schema'';
                END IF;
            END';

            %s
            END INSTALL",
            "BEGIN REMOVE

            DROP AGGREGATE %s;
            %s
            END REMOVE"
            }
            """;

    private static final String CLASS = """
            // Generated from the catalog by make generate.
            package dev.numerals.postgresql;

            import static dev.numerals.postgresql.PlJavaCall.call;

            import dev.numerals.sql.Catalog;
            import dev.numerals.sql.Functions;
            import java.math.BigDecimal;
            import java.sql.SQLException;
            import org.jspecify.annotations.Nullable;

            /**
             * The methods that PL/Java calls. Databases store their names and signatures, so none may change.
             *
             * <p>An exact number arrives as its text, since PL/Java can make no BigDecimal of NaN or an infinity.
             */
            public final class PlJava {
                private PlJava() {}
            %s
                public static int guessStep(int state, String text) {
                    return Functions.guessStep(state, text);
                }

                public static @Nullable String guessResult(int state) {
                    return Functions.guessResult(state);
                }
            }
            """;

    /** It replaces functions so that a new jar can be installed under the indexes and views that use the old one's. */
    @Test
    void descriptorIsCurrent() throws IOException {
        String install = Declarations.of("CREATE OR REPLACE", "java", PlJavaGeneratedTest::methodReference);
        String remove = Overload.all().stream()
                .map(overload -> "DROP FUNCTION " + overload.signature() + ";\n")
                .collect(joining());
        GeneratedFiles.assertCurrent(
                Path.of("sql/pljava/numerals.ddr"),
                DESCRIPTOR.formatted(install, Declarations.AGGREGATE.signature(), remove));
    }

    @Test
    void methodsAreCurrent() throws IOException {
        String methods = Overload.all().stream()
                .filter(overload -> !overload.equals(Overload.GUESS_STEP) && !overload.equals(Overload.GUESS_RESULT))
                .map(PlJavaGeneratedTest::method)
                .distinct()
                .collect(joining());
        GeneratedFiles.assertCurrent(
                Path.of("src/main/java/dev/numerals/postgresql/PlJava.java"), CLASS.formatted(methods));
    }

    private static String methodReference(Overload overload) {
        return "'%s=dev.numerals.postgresql.PlJava.%s(%s)'"
                .formatted(
                        resultClass(overload).getName(),
                        methodName(overload),
                        overload.arguments().stream()
                                .map(argument -> parameterClass(argument).getName())
                                .collect(joining(",")));
    }

    private static String method(Overload overload) {
        String result = resultClass(overload).getSimpleName();
        String parameters = overload.arguments().stream()
                .map(argument -> parameterClass(argument).getSimpleName() + " " + argument.name())
                .collect(joining(", "));
        String head = "    public static @Nullable %s %s(%s)".formatted(result, methodName(overload), parameters);
        String tail = "throws SQLException {";
        List<String> passed = new ArrayList<>(
                overload.arguments().stream().map(Overload.Argument::name).toList());
        while (passed.size() < 3) {
            passed.add("null");
        }
        return "\n%s%s%s\n        return (%s) call(Catalog.%s, %s);\n    }\n"
                .formatted(
                        head,
                        head.length() + tail.length() < LINE_WIDTH ? " " : "\n            ",
                        tail,
                        result,
                        overload.name().toUpperCase(Locale.ROOT),
                        String.join(", ", passed));
    }

    private static String methodName(Overload overload) {
        return Pattern.compile("_(.)")
                .matcher(overload.name())
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    private static Class<?> parameterClass(Overload.Argument argument) {
        return switch (argument.type()) {
            case "real" -> float.class;
            case "double precision" -> double.class;
            default -> List.of("digits", "state").contains(argument.name()) ? int.class : String.class;
        };
    }

    private static Class<?> resultClass(Overload overload) {
        return switch (overload.result()) {
            case "integer" -> overload.equals(Overload.GUESS_STEP) ? int.class : Integer.class;
            case "bigint" -> Long.class;
            case "double precision" -> Double.class;
            case "numeric" -> BigDecimal.class;
            default -> String.class;
        };
    }
}
