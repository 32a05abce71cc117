package dev.numerals.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The example that users run. */
final class CleaningJob {
    private CleaningJob() {}

    static List<String> statements() throws IOException {
        return Pattern.compile(";\\R")
                .splitAsStream(Files.readString(Path.of("src/spark/examples/cleaning.sql")))
                .toList();
    }
}
