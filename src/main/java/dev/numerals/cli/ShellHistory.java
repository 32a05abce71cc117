package dev.numerals.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Set;
import java.util.regex.Pattern;
import org.jline.reader.impl.history.DefaultHistory;
import org.jspecify.annotations.Nullable;

/** The statements typed in the shell, less those that may hold a password, in a file that only the user can read. */
final class ShellHistory extends DefaultHistory {
    static final int SIZE = 1000;

    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rw-------");

    /** Also what takes a password or a key without saying so: H2's hashes and links, ciphers, and a URL's login. */
    private static final Pattern SECRET = Pattern.compile(
            "passw|pwd|secret|crypt|\\bidentified\\b|\\bsalt\\b|\\blinked\\b|link_schema|://[^\\s/:]*:[^\\s@]*@",
            Pattern.CASE_INSENSITIVE);

    @Override
    public void add(Instant time, String typed) {
        if (!SECRET.matcher(typed).find()) {
            super.add(time, typed);
        }
    }

    /** Java's own idea of the home ignores the variable. */
    static Path usualPath() {
        String home = System.getenv("HOME");
        return Path.of(home == null || home.isEmpty() ? System.getProperty("user.home") : home, ".numerals_history");
    }

    /** {@return the file, made or made private; or null if history is to stay in memory} */
    static @Nullable Path privateFile(Path file, PrintWriter err) {
        boolean posix = file.getFileSystem().supportedFileAttributeViews().contains("posix");
        try {
            try {
                return posix
                        ? Files.createFile(file, PosixFilePermissions.asFileAttribute(OWNER_ONLY))
                        : Files.createFile(file);
            } catch (FileAlreadyExistsException kept) {
                // A link to /dev/null asks for no history.
                if (!Files.isRegularFile(file)) {
                    return null;
                }
            }
            if (posix) {
                Files.setPosixFilePermissions(file, OWNER_ONLY);
            }
            if (!Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            // Trimming replaces the file, and must not replace a link to it.
            return file.toRealPath();
        } catch (IOException error) {
            err.println(new Failure("cannot write " + file + ", so this history will not be kept").line());
            return null;
        }
    }
}
