package dev.numerals.containers;

import dev.numerals.testing.Dialect;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** The two servers, as the manual tells a client to reach them. */
enum Server {
    POSTGRESQL(Dialect.POSTGRESQL, 5432, "jdbc:postgresql://"),
    H2(Dialect.H2, 9092, "jdbc:h2:tcp://");

    final Dialect dialect;
    final int port;
    private final String scheme;

    Server(Dialect dialect, int port, String scheme) {
        this.dialect = dialect;
        this.port = port;
        this.scheme = scheme;
    }

    String service() {
        return dialect.tag();
    }

    Connection connect(String address, String database, String password) throws SQLException {
        return DriverManager.getConnection(scheme + address + "/" + database, "numerals", password);
    }
}
