package dev.numerals.spark;

import dev.numerals.testing.SqlSession;
import java.math.BigDecimal;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** All that is rewritten so that the shared cases and examples run on Spark. No answer is changed or skipped. */
final class StandardSql {
    private static final int DECIMAL_DIGITS = 38;
    private static final Pattern TOKEN = Pattern.compile("'((?:[^']++|'')*+)'|(-?[0-9][0-9.]*)|DOUBLE PRECISION");

    private StandardSql() {}

    static SqlSession on(SqlSession spark) {
        return sql -> spark.run(TOKEN.matcher(sql).replaceAll(token -> Matcher.quoteReplacement(rewrite(token))));
    }

    private static String rewrite(MatchResult token) {
        String text = token.group(1);
        String number = token.group(2);
        if (text != null) {
            // Spark escapes with a backslash, and 4.0 reads two quotes as the seam between two literals.
            return "'" + text.replace("\\", "\\\\").replace("''", "\\'") + "'";
        }
        if (number != null) {
            // Spark has no literal this long; the functions take the same value as text.
            BigDecimal value = new BigDecimal(number);
            return Math.max(value.precision(), value.scale()) > DECIMAL_DIGITS ? "'" + number + "'" : number;
        }
        return "DOUBLE";
    }
}
