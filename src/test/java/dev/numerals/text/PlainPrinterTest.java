package dev.numerals.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.RandomFormats;
import dev.numerals.Samples;
import dev.numerals.digits.Finite;
import dev.numerals.digits.Refusal;
import dev.numerals.digits.Values;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainPrinterTest {
    private final Random random = new Random(1);

    @Test
    void writesOnlyWhatTheFullLayoutWrites() {
        int answered = 0;
        for (int i = 0; i < 9000; i++) {
            String words = i % 3 == 0
                    ? plainWords()
                    : i % 3 == 1 ? RandomFormats.exact(random) : RandomFormats.rounding(random);
            TextWriter writer;
            try {
                Settings settings = FormatParser.parse(new Settings(), words);
                Symbols symbols = Syntax.of(settings).symbols();
                writer = new TextWriter(settings, symbols, Rules.digitRule(settings, symbols.alphabet.base), null);
            } catch (Refusal clash) {
                continue;
            }
            for (int j = 0; j < 40 && !words.contains("round=none"); j++) {
                Finite value = anyValue();
                String fast = writer.writePlain(value);
                if (fast != null) {
                    answered++;
                    assertThat(fast).as(() -> value + " under " + words).isEqualTo(writer.writeFully(value));
                }
            }
        }
        assertThat(answered).isGreaterThan(60_000);
    }

    private String plainWords() {
        return String.join(
                " ",
                Samples.oneOf(
                        random, "gen", "fix", "sci", "eng", "sci int_digits=0", "sci int_digits=all", "max_trailing=2"),
                Samples.oneOf(
                        random, "", "free", "precision=" + random.nextInt(1, 20), "places=" + random.nextInt(-3, 22)),
                Samples.oneOf(
                        random,
                        "",
                        "group",
                        "comma_th",
                        "locale=sv minus=-",
                        "locale=es",
                        "case=upper",
                        "negative_zero"));
    }

    private Finite anyValue() {
        return switch (random.nextInt(5)) {
            case 0 -> (Finite) Values.of(Samples.anyDouble(random));
            case 1 -> (Finite) Values.of(Samples.anyFloat(random));
            case 2 -> Values.of(random.nextLong() >> random.nextInt(64));
            case 3 -> Values.of(Samples.anyDecimal(random, 18, 9000));
            default -> Values.of(Samples.anyDecimal(random, 20, 20));
        };
    }
}
