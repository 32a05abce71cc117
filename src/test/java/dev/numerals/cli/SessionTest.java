package dev.numerals.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class SessionTest {
    private Session session;

    @Test
    void cancellingStopsTheRowsThatAreStillToPrintAndNotTheNextStatement() throws SQLException, IOException {
        StringWriter out = new StringWriter() {
            @Override
            public void write(char[] text, int offset, int length) {
                super.write(text, offset, length);
                if (toString().endsWith("  12\n")) {
                    session.cancel();
                }
            }
        };
        try (Connection h2 = DriverManager.getConnection("jdbc:h2:mem:")) {
            session = new Session(h2, new TablePrinter(), out, new PrintWriter(Writer.nullWriter()));
            assertThatExceptionOfType(SQLException.class)
                    .isThrownBy(() -> session.execute("SELECT X FROM SYSTEM_RANGE(1, 5000)"))
                    .extracting(SQLException::getSQLState)
                    .isEqualTo("57014");
            session.execute("SELECT 'next' AS n");
        }
        assertThat(out.toString()).endsWith("  12\n\nN\n----\nnext\n");
    }
}
