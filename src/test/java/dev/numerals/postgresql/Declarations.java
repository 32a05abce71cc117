package dev.numerals.postgresql;

import static java.util.stream.Collectors.joining;

import dev.numerals.sql.Catalog;
import java.util.function.Function;

/** The SQL that declares the catalog, the same for the extension and for PL/Java but for each function's body. */
final class Declarations {
    static final Overload AGGREGATE =
            Overload.of(Catalog.GUESS_FORMAT).findFirst().orElseThrow();

    private Declarations() {}

    /** {@code create} is CREATE, or CREATE OR REPLACE. */
    static String of(String create, String language, Function<Overload, String> body) {
        return Overload.all().stream()
                        .map(overload -> function(create, overload, language, body.apply(overload)))
                        .collect(joining("\n", "", "\n"))
                + aggregate(create);
    }

    private static String function(String create, Overload overload, String language, String body) {
        return """
                %s FUNCTION %s RETURNS %s
                    LANGUAGE %s IMMUTABLE STRICT PARALLEL SAFE AS %s;
                """.formatted(create, overload.namedSignature(), overload.result(), language, body)
                + comment("FUNCTION", overload);
    }

    private static String aggregate(String create) {
        return """
                %s AGGREGATE %s (
                    STYPE = integer, INITCOND = '0', SFUNC = %s, FINALFUNC = %s,
                    COMBINEFUNC = pg_catalog.int4or, PARALLEL = SAFE);
                """.formatted(
                                create,
                                AGGREGATE.namedSignature(),
                                Overload.GUESS_STEP.sqlName(),
                                Overload.GUESS_RESULT.sqlName())
                + comment("AGGREGATE", AGGREGATE);
    }

    private static String comment(String kind, Overload overload) {
        return "COMMENT ON %s %s\n    IS '%s';\n"
                .formatted(kind, overload.signature(), overload.comment().replace("'", "''"));
    }
}
