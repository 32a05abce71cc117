package dev.numerals.examples;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import dev.numerals.testing.Programs;
import dev.numerals.testing.SqlSession;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples on H2. */
class H2ExamplesIT implements StatedCommandsContract, LoadPaymentsContract {
    private static final String PRICES = "sql/examples/cleaning/prices.csv";

    @AutoClose
    Connection connection;

    @BeforeEach
    void connect() throws SQLException {
        connection =
                DriverManager.getConnection("jdbc:h2:mem:;INIT=RUNSCRIPT FROM 'classpath:/numerals/h2/install.sql'");
    }

    @Test
    void theReadmeShowsWhatItsFirstCommandPrints() throws IOException, InterruptedException {
        Readme.assertFirstCommandHolds();
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, '\t'", "windows-1252, ','", "UTF-8, '|'"})
    void cleaningGivesTheSameHoweverTheListIsSaved(String encoding, char separator, @TempDir Path folder)
            throws IOException, InterruptedException {
        Path saved = folder.resolve("saved.csv");
        try (CsvReader<CsvRecord> rows = CsvReader.builder()
                        .fieldSeparator(';')
                        .detectBomHeader(true)
                        .ofCsvRecord(Path.of(PRICES));
                CsvWriter out = CsvWriter.builder()
                        .fieldSeparator(separator)
                        .quoteStrategy(QuoteStrategies.ALWAYS)
                        .build(saved, Charset.forName(encoding))) {
            rows.forEach(row -> out.writeRecord(row.getFields()));
        }
        StatedCommandsContract.assertCleaned(run("cleaning", saved.toString()));
    }

    @Override
    public String runAsStated(String example) throws IOException, InterruptedException {
        return run(example, PRICES);
    }

    private static String run(String example, String prices) throws IOException, InterruptedException {
        // The launcher would rebuild the jar that other tests are using.
        ProcessBuilder command =
                new ProcessBuilder(Stream.of(StatedCommands.find(example, "./numerals", StatedCommands.JAR))
                        .map(word -> word.replace(PRICES, prices))
                        .toList());
        return StatedCommands.withoutReport(Programs.run(command));
    }

    @Override
    public SqlSession session() {
        return SqlSession.of(connection);
    }
}
