package dev.numerals.testing;

import java.util.ArrayList;
import java.util.List;

/** A statement with its expected answer, and the place and the words in which that was written. */
record Check(String place, String sql, Answer answer, String written) {
    private static final int LONGEST_SHOWN = 400;

    /** Runs all the checks in order, then fails with every one that did not hold. */
    static void assertAll(List<Check> checks, SqlSession session, Dialect dialect) {
        if (checks.isEmpty()) {
            throw new AssertionError("Nothing to check on " + dialect.tag());
        }
        List<String> failures = new ArrayList<>();
        for (Check check : checks) {
            check.answer
                    .mismatch(check.sql, session, dialect)
                    .map(check::report)
                    .ifPresent(failures::add);
        }
        if (!failures.isEmpty()) {
            throw new AssertionError("%d of %d failed on %s:\n%s"
                    .formatted(failures.size(), checks.size(), dialect.tag(), String.join("\n", failures)));
        }
    }

    private String report(String actual) {
        String shown = actual.length() > LONGEST_SHOWN ? actual.substring(0, LONGEST_SHOWN) + "…" : actual;
        return "%s: %s\n    expected: %s\n    but was:  %s".formatted(place, sql, written, shown);
    }
}
