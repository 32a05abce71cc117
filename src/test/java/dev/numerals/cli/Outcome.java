package dev.numerals.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** What a run of the command left: its exit status, standard output and standard error. */
record Outcome(int status, String out, String err) {
    static Outcome printed(String out) {
        return new Outcome(0, out, "");
    }

    static Outcome failed(String message) {
        return new Outcome(1, "", "numerals: " + message + "\n");
    }

    static Outcome run(String... arguments) {
        return run(new byte[0], arguments);
    }

    static Outcome run(byte[] input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(arguments, new ByteArrayInputStream(input), out, new PrintWriter(err), false);
        return new Outcome(status, out.toString(), err.toString());
    }

    /** Runs the packaged command, with its streams in files of the folder. */
    static Outcome runJar(Path folder, byte[] input, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder command = new ProcessBuilder(java, "-jar", "target/numerals-cli.jar");
        command.command().addAll(List.of(arguments));
        // The JVM announces these on standard error.
        command.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        try {
            command.redirectInput(Files.write(folder.resolve("in"), input).toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            return new Outcome(command.start().waitFor(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException error) {
            throw new AssertionError("the command did not run", error);
        }
    }
}
