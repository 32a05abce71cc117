package dev.numerals.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.numerals.testing.SqlSession;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A fresh session and database on the one local Spark that all the tests share. */
final class LocalSpark implements SqlSession {
    /** Keeps constant arguments from being folded, so that a call on them runs as generated code in a task. */
    static final Map<String, String> GENERATED = Map.of(
            "spark.sql.optimizer.excludedRules",
            "org.apache.spark.sql.catalyst.optimizer.ConstantFolding,"
                    + "org.apache.spark.sql.catalyst.optimizer.NullPropagation,"
                    + "org.apache.spark.sql.catalyst.optimizer.ConvertToLocalRelation");

    static final Map<String, String> INTERPRETED =
            Map.of("spark.sql.codegen.wholeStage", "false", "spark.sql.codegen.factoryMode", "NO_CODEGEN");

    private static final SparkSession SHARED = start();

    private final SparkSession session = SHARED.newSession();

    LocalSpark() {
        this(Map.of());
    }

    LocalSpark(Map<String, String> settings) {
        String database = "test_" + UUID.randomUUID().toString().replace('-', '_');
        session.sql("CREATE DATABASE " + database);
        session.sql("USE " + database);
        settings.forEach(session.conf()::set);
    }

    private static SparkSession start() {
        try {
            Path folder = Files.createTempDirectory(Path.of("target/spark").toAbsolutePath(), "local");
            return Sessions.builder("local[2]", folder).getOrCreate();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    SparkSession session() {
        return session;
    }

    Dataset<Row> sql(String sql) {
        return session.sql(sql);
    }

    List<List<Object>> rows(String query) {
        return rows(sql(query));
    }

    private static List<List<Object>> rows(Dataset<Row> result) {
        return result.collectAsList().stream()
                .map(row -> IntStream.range(0, row.size()).mapToObj(row::get).toList())
                .toList();
    }

    List<Object> row(String query) {
        List<List<Object>> rows = rows(query);
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    List<Object> column(String query) {
        return rows(query).stream().map(row -> row.get(0)).toList();
    }

    /** What the caller catches, with no search among its causes. */
    SparkThrowable error(String sql) {
        Throwable thrown = catchThrowable(() -> rows(sql));
        assertThat(thrown).as(sql).isInstanceOf(SparkThrowable.class);
        return (SparkThrowable) thrown;
    }

    @Override
    public Optional<List<List<Object>>> run(String sql) throws SQLException {
        try {
            Dataset<Row> result = sql(sql);
            return result.schema().isEmpty() ? Optional.empty() : Optional.of(rows(result));
        } catch (Exception failure) {
            if (failure instanceof SparkThrowable error) {
                // The pages show messages without the condition that Spark puts first.
                throw new SQLException(
                        failure.getMessage().replaceFirst("^\\[\\w+] ", ""), error.getSqlState(), failure);
            }
            throw failure;
        }
    }
}
