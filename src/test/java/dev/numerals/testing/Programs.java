package dev.numerals.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** Runs other programs. */
public final class Programs {
    private Programs() {}

    /** Gives what the program printed on both streams; fails with that if it exits with an error. */
    public static String run(ProcessBuilder program) throws IOException, InterruptedException {
        Process process = program.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new AssertionError(program.command() + " exited with " + process.exitValue() + ":\n" + output);
        }
        return output;
    }
}
