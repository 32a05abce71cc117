package dev.numerals.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells which of the standard streams are a terminal. */
final class Terminal {
    private Terminal() {}

    /** Whether input and output are both a terminal. */
    @SuppressWarnings("SystemConsoleNull") // isTerminal is asked wherever it exists.
    static boolean isInteractive() {
        Console console = System.console();
        try {
            // Java 22 to 24 also give a console when the streams are redirected.
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return console != null;
        }
    }

    /** Java cannot ask this of standard error alone, so the launcher tells it, or else Linux does. */
    static boolean showsErrors() {
        String told = System.getProperty("numerals.stderr.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return isInteractive();
        }
    }
}
