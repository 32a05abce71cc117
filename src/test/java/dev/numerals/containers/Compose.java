package dev.numerals.containers;

import dev.numerals.testing.Programs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The project's docker-compose.yml, under a name and on ports that disturb no other use of it. */
final class Compose {
    private static final Map<String, String> FREE_PORTS_AND_NO_PASSWORD =
            Map.of("NUMERALS_POSTGRESQL_PORT", "0", "NUMERALS_H2_PORT", "0", "NUMERALS_PASSWORD", "");

    /** Compose is a plugin of docker, or in older releases a program of its own. */
    private static final String EITHER_COMPOSE =
            "if docker compose version >/dev/null 2>&1; then docker compose \"$@\"; else docker-compose \"$@\"; fi";

    private final String project = "numerals-test-" + UUID.randomUUID();

    /** With the engine's C up to date, the build needs neither Maven nor the network. */
    String build() throws IOException, InterruptedException {
        Programs.run(new ProcessBuilder("scripts/translate"));
        return run("build");
    }

    String run(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", EITHER_COMPOSE, "compose", "-p", project));
        command.addAll(List.of(arguments));
        ProcessBuilder program = new ProcessBuilder(command);
        program.environment().putAll(FREE_PORTS_AND_NO_PASSWORD);
        return Programs.run(program).strip();
    }
}
