package dev.numerals.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Takes commands from the examples' README, so that the tests run what a user would paste. */
final class StatedCommands {
    /** Stands in for the launcher. The JVM would announce the two variables on standard error. */
    static final String JAR = "env -u JAVA_TOOL_OPTIONS -u JDK_JAVA_OPTIONS '"
            + Path.of(System.getProperty("java.home"), "bin", "java") + "' -jar target/numerals-cli.jar";

    private StatedCommands() {}

    /** Without what an import says about its file. */
    static String withoutReport(String printed) {
        return printed.replaceAll("(?m)^\\S+\\.csv: .*\n", "");
    }

    /** The one command that runs the example through the client, with {@code standIn} in the client's place. */
    static String[] find(String example, String client, String standIn) throws IOException {
        List<String> commands = Files.readAllLines(Path.of("sql/examples/README.md")).stream()
                .filter(line -> line.contains("sql/examples/" + example) && line.contains(client))
                .toList();
        assertThat(commands).hasSize(1);
        return new String[] {"bash", "-o", "pipefail", "-c", commands.get(0).replace(client, standIn)};
    }
}
