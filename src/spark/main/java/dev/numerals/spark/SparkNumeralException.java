package dev.numerals.spark;

import dev.numerals.NumeralException.Kind;
import dev.numerals.sql.SqlStates;
import java.util.Map;
import org.apache.spark.SparkThrowable;

/** A refusal as one of Spark's own errors, which Spark hands to the caller as it is, not inside "Job aborted". */
public final class SparkNumeralException extends RuntimeException implements SparkThrowable {
    private static final long serialVersionUID = 1L;

    private final Kind kind;
    private final String reason;

    SparkNumeralException(Kind kind, String reason) {
        this.kind = kind;
        this.reason = reason;
    }

    /** In Spark's usual layout, since its shells show nothing but the message. */
    @Override
    public String getMessage() {
        return "[" + getCondition() + "] " + reason + " SQLSTATE: " + getSqlState();
    }

    @Override
    public String getCondition() {
        return "NUMERAL_" + kind;
    }

    @Override
    public String getSqlState() {
        return SqlStates.standard(kind);
    }

    @Override
    public Map<String, String> getMessageParameters() {
        return Map.of("message", reason);
    }

    /** From Spark 4.1 on, this overrides a look-up among Spark's own conditions, which would fail. */
    @SuppressWarnings("MissingOverride")
    public String getDefaultMessageTemplate() {
        return "<message>";
    }
}
