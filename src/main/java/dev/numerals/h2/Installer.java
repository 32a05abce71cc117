package dev.numerals.h2;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.h2.util.ScriptReader;

/**
 * What install.sql calls when something is missing. H2 tests IF NOT EXISTS before it takes a lock, so connections that
 * declare the same alias at once collide, and its first COMMENT on an object can deadlock with another's CREATE.
 */
public final class Installer {
    /** Connections wait here, where H2's lock timeout does not count. */
    private static final Object TURN = new Object();

    private Installer() {}

    /**
     * Drops the alias through which it was called, and declares the functions. EXECUTE IMMEDIATE does not commit, so the
     * lock that the DROP takes on H2's catalog is held to the end.
     */
    public static void install(Connection connection, int session) throws SQLException {
        InputStream script = requireNonNull(Installer.class.getResourceAsStream("/numerals/h2/declarations.sql"));
        synchronized (TURN) {
            try (ScriptReader declarations = new ScriptReader(new InputStreamReader(script, UTF_8));
                    PreparedStatement immediate = connection.prepareStatement("EXECUTE IMMEDIATE ?")) {
                String sql = "DROP ALIAS numerals_install_" + session;
                for (; sql != null; sql = declarations.readStatement()) {
                    immediate.setString(1, sql);
                    immediate.execute();
                }
            } finally {
                connection.commit();
            }
        }
    }
}
