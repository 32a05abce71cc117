package dev.numerals.spark;

import dev.numerals.testing.CaseFiles;
import dev.numerals.testing.Dialect;
import dev.numerals.testing.DocExamples;
import dev.numerals.testing.SqlSession;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The shared cases and the documentation's examples. */
class SparkCasesIT {
    @ParameterizedTest
    @MethodSource(CaseFiles.ALL)
    void asGeneratedCode(Path file) throws IOException {
        CaseFiles.assertPass(file, StandardSql.on(new LocalSpark(LocalSpark.GENERATED)), Dialect.SPARK);
    }

    @ParameterizedTest
    @MethodSource(CaseFiles.ALL)
    void foldedByTheOptimizer(Path file) throws IOException {
        SqlSession spark = StandardSql.on(new LocalSpark());
        // Over a VALUES list, Spark starts no job.
        CaseFiles.assertPass(file, sql -> spark.run(sql + " FROM VALUES (0)"), Dialect.SPARK);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void documentedExamples(Path page) throws IOException {
        LocalSpark spark = new LocalSpark();
        boolean writtenForSpark = page.endsWith("spark.md");
        DocExamples.assertPass(page, writtenForSpark ? spark : StandardSql.on(spark), Dialect.SPARK);
    }

    static List<Path> pages() throws IOException {
        return DocExamples.pages(Dialect.SPARK);
    }
}
