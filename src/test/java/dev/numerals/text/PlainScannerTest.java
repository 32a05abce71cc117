package dev.numerals.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.RandomFormats;
import dev.numerals.Samples;
import dev.numerals.digits.Fault;
import dev.numerals.digits.Refusal;
import dev.numerals.digits.Result;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainScannerTest {
    private final Random random = new Random(1);

    @Test
    void answersOnlyWhatTheFullReaderAnswers() {
        int answered = 0;
        int refused = 0;
        for (int i = 0; i < 9000; i++) {
            String words = i % 2 == 0 ? RandomFormats.exact(random) : Samples.oneOf(random, "", "comma", "lenient");
            Settings settings;
            TextReader reader;
            try {
                settings = FormatParser.parse(new Settings(), words);
                reader = new TextReader(settings, Syntax.of(settings));
            } catch (Refusal clash) {
                continue;
            }
            for (int j = 0; j < 100; j++) {
                String text = nearlyPlain();
                Result fast = reader.scanPlain(text);
                if (fast != null) {
                    answered += fast instanceof Fault ? 0 : 1;
                    refused += fast instanceof Fault ? 1 : 0;
                    assertThat(reader.readFully(text))
                            .as(() -> text + " under " + words)
                            .hasToString(fast.toString());
                }
            }
        }
        assertThat(refused).isGreaterThan(10_000);
        assertThat(answered).isGreaterThan(30_000);
    }

    private String nearlyPlain() {
        StringBuilder text =
                new StringBuilder(Samples.oneOf(random, "", "", "", "-", "+", "0", "0.00", "$", "(", "($", "-€ ", "N"));
        for (int parts = random.nextInt(1, 5); parts > 0; parts--) {
            int length = Samples.oneOf(random, 0, 1, 2, 3, 3, 3, 4, 9, 17);
            random.ints(length, 0, 10).forEach(text::append);
            if (parts > 1) {
                text.append(Samples.oneOf(random, ",", ",", ".", ".", "e", "E-", "e+", " ", "'", "/", ":", "x"));
            }
        }
        return text
                + Samples.oneOf(random, "", "", "", "", ")", " €", "$)", "-", "K", "aN", String.valueOf((char)
                        random.nextInt(0x80)));
    }
}
