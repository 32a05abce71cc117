package dev.numerals.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Decodes a script, however an editor saved it. Bytes that would need a guess at a code page are refused. */
final class ScriptText {
    private static final String END_OF_FILE_MARK = "\u001A";

    private ScriptText() {}

    /** The text with {@code \n} for every line end. A byte-order mark stays; the splitter skips it. */
    static String decode(byte[] bytes, String source) throws Failure {
        Charset charset = charset(bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean malformed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        int nul = text.indexOf('\0');
        if (malformed || nul >= 0) {
            long line = 1
                    + text.chars()
                            .limit(nul >= 0 ? nul : text.length())
                            .filter(c -> c == '\n')
                            .count();
            throw new Failure("%s:%s: not %s text; save the script as UTF-8".formatted(source, line, charset));
        }
        return text.endsWith(END_OF_FILE_MARK) ? text.substring(0, text.length() - 1) : text;
    }

    /** A script starts with a byte-order mark or an ASCII character, so its first bytes show the encoding. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return UTF_16BE;
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return UTF_16LE;
        }
        return UTF_8;
    }
}
