package dev.numerals.cli.importer;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/** Tells Windows-1252 from UTF-8 and from other code pages. Nearly any bytes decode in it, so decoding is no test. */
final class CodePage {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** No test looks further ahead than this many bytes. */
    static final int LOOKAHEAD = 4;

    private static final int NO_BREAK_SPACE = 0xA0;

    /** These are letters in the Macintosh, DOS and Central European code pages. */
    private static final String NEVER_INSIDE_A_WORD = "‚ƒ„†‡ˆ‰Š‹ŒŽŸ³¹¿¾¡";

    /** In {@code ß“} or {@code é »} a letter and its punctuation are a UTF-8 sequence by chance. */
    private static final String AFTER_A_WORD = "\u00A0»«’“”…®™";

    /** The first bytes of the accented letters, signs and punctuation of Western UTF-8. */
    private static final String UTF_8_LEADS = "ÂÃâ";

    private static final String CHARACTERS = characters();

    private CodePage() {}

    static boolean isUtf8At(ByteBuffer bytes, int index) {
        int lead = at(bytes, index);
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        for (int i = 1; i < length; i++) {
            if ((at(bytes, index + i) & 0xC0) != 0x80) {
                return false;
            }
        }
        return lead >= 0xC2 && lead <= 0xF4;
    }

    /** Whether the byte at the index, which is beyond ASCII, is unlikely in Western text. */
    static boolean isDoubtfulAt(ByteBuffer bytes, int index, int previous) {
        char here = CHARACTERS.charAt(at(bytes, index));
        char next = CHARACTERS.charAt(at(bytes, index + 1));
        if (isUtf8At(bytes, index)) {
            return UTF_8_LEADS.indexOf(here) >= 0 || AFTER_A_WORD.indexOf(next) < 0;
        }
        boolean insideAWord = previous < 0x80 && Character.isLetter(previous) && next >= 'a' && next <= 'z';
        return (insideAWord && NEVER_INSIDE_A_WORD.indexOf(here) >= 0) || isOtherScriptAt(bytes, index);
    }

    /** Cyrillic, Greek and East Asian words are runs of high bytes. Western runs are short, or repeat one sign. */
    private static boolean isOtherScriptAt(ByteBuffer bytes, int index) {
        int letters = 0;
        int changes = 0;
        for (int i = 0; i < LOOKAHEAD; i++) {
            int value = at(bytes, index + i);
            if (value < 0x80 || value == NO_BREAK_SPACE) {
                return false;
            }
            letters += Character.isLetter(CHARACTERS.charAt(value)) ? 1 : 0;
            changes += value == at(bytes, index) ? 0 : 1;
        }
        return letters > 0 && changes > 1;
    }

    private static int at(ByteBuffer bytes, int index) {
        return index < bytes.limit() ? Byte.toUnsignedInt(bytes.get(index)) : 0;
    }

    private static String characters() {
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        return new String(all, WINDOWS_1252);
    }
}
