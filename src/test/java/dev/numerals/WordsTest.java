package dev.numerals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the comparison with ICU4J leaves: texts that nothing wrote, cheques, Roman numerals and messages. */
class WordsTest {
    private final Random random = new Random(1);

    @Test
    void theFluentMethodsGiveTheirWords() {
        assertThat(Format.DEFAULT.spell().locale(Locale.FRANCE).write(71)).isEqualTo("soixante-et-onze");
        assertThat(Format.DEFAULT.cheque().places(3).write(1.5)).isEqualTo("one and 500/1000");
        assertThat(Format.DEFAULT.ordinal().write(3)).isEqualTo("3rd");
        assertThat(Format.DEFAULT.roman().read("XLII", NumberType.BIGINT)).isEqualTo(42);
        assertThat(Format.of("locale=es CHECK=con")).hasToString("cheque=con locale=es");
    }

    /** Words are dropped, doubled and swapped. What still reads must be just what its number is written as. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "en", "en-IN", "de", "fr", "es", "pt", "it", "nl", "sv", "da", "pl", "cs", "ru", "uk", "tr", "id", "vi",
                "hi", "zh", "ja"
            })
    void aTextReadsOnlyIfItIsItsNumbersSpelling(String tag) {
        Format format = Format.of("spell case=lower locale=" + tag);
        String gap = tag.equals("zh") || tag.equals("ja") ? "" : " ";
        int read = 0;
        for (int i = 0; i < 600; i++) {
            String written = format.write(BigDecimal.valueOf(random.nextLong() >> random.nextInt(5, 60), i % 3));
            List<String> words = new ArrayList<>(List.of(written.split(gap)));
            int at = random.nextInt(words.size());
            switch (random.nextInt(3)) {
                case 0 -> words.remove(at);
                case 1 -> words.add(random.nextInt(words.size()), words.get(at));
                default -> Collections.swap(words, at, random.nextInt(words.size()));
            }
            String text = String.join(gap, words);
            Optional<BigDecimal> value = format.tryRead(text, NumberType.DECIMAL);
            if (value.isPresent()) {
                assertThat(format.write(value.get()).replace('-', ' ')).isEqualTo(text.replace('-', ' '));
                read++;
            }
        }
        assertThat(read).isBetween(30, 450);
    }

    @Test
    void aChequeShowsTheRoundedAmountAndReadsAsIt() {
        Format words = Format.of("spell");
        for (int i = 0; i < 500; i++) {
            int places = random.nextInt(1, 25);
            BigDecimal amount = BigDecimal.valueOf(random.nextLong() >>> random.nextInt(5, 64), random.nextInt(20));
            BigDecimal rounded = amount.setScale(places, RoundingMode.HALF_EVEN);
            String[] parts = rounded.toPlainString().split("\\.", -1);
            Format cheque = Format.of("cheque places=" + places);
            String text = cheque.write(amount);
            assertThat(text)
                    .isEqualTo(words.write(Long.parseLong(parts[0])) + " and " + parts[1] + "/1" + "0".repeat(places));
            assertThat(cheque.read(text, NumberType.DECIMAL)).isEqualTo(rounded);
        }
    }

    @Test
    void romanNumeralsAreJustTheStandardOnes() {
        Format roman = Format.of("roman");
        Map<String, Long> standard = new HashMap<>();
        for (int number = 1; number < 4000; number++) {
            String text = "M".repeat(number / 1000)
                    + digit(number / 100, "CDM")
                    + digit(number / 10, "XLC")
                    + digit(number, "IVX");
            assertThat(roman.write(number)).isEqualTo(text);
            assertThat(roman.read(text.toLowerCase(Locale.ROOT), NumberType.BIGINT))
                    .isEqualTo(number);
            standard.put(text, (long) number);
        }
        // Every text of up to five letters.
        for (int code = 1; code < 1 << 15; code++) {
            StringBuilder text = new StringBuilder();
            Integer.toOctalString(code)
                    .chars()
                    .filter(c -> c != '0')
                    .forEach(c -> text.append("IVXLCDM".charAt(c - '1')));
            assertThat(roman.tryRead(text, NumberType.BIGINT))
                    .isEqualTo(Optional.ofNullable(standard.get(text.toString())));
        }
    }

    private static String digit(int number, String oneFiveTen) {
        StringBuilder text = new StringBuilder();
        List.of("", "0", "00", "000", "01", "1", "10", "100", "1000", "02")
                .get(number % 10)
                .chars()
                .forEach(c -> text.append(oneFiveTen.charAt(c - '0')));
        return text.toString();
    }

    @Test
    void placesHaveNoLimitButThatOfAText() {
        Format chinese = Format.of("spell locale=zh");
        BigDecimal longest = new BigDecimal("0." + "0".repeat(199_997) + "7");
        assertThat(chinese.write(longest)).isEqualTo("〇点" + "〇".repeat(199_997) + "七");
        assertThat(chinese.read(chinese.write(longest), NumberType.DECIMAL)).isEqualTo(longest);
        for (String tooLong : List.of("1e-199999", "1e-999999999")) {
            assertThatThrownBy(() -> chinese.write(new BigDecimal(tooLong))).hasMessageContaining("limit of 200,000");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                | twenty five       | 25 with the format "spell"
            lenient           | Twenty-Five       | 25 with the format "spell"
            lenient           | twenty five       | 25 with the format "spell"
            lenient           | XIV               | 14 with the format "roman"
            amount            | twenty five       | 25 with the format "spell"
            amount            | XIV               | 14 with the format "roman"
            lenient locale=de | zwölf             | 12 with the format "spell locale=de"
            locale=zh         | 五                | 5 with the format "spell locale=zh"
            lenient locale=de | XIV               | 14 with the format "roman"
            scale_words       | 22nd              | 22 with the format "ordinal"
            spell             | twelve and 07/100 | 12.07 with the format "cheque"
            spell             | xiv               | 14 with the format "roman"
            """)
    void aHintNamesTheFormatThatReadsIt(String format, String text, String hint) {
        assertThat(Format.of(format).error(text, NumberType.DECIMAL))
                .get()
                .asString()
                .endsWith("; it reads as " + hint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"X", "on request", "twenty twenty", "IIII", "23th", "twelve and 7/100"})
    void noHintNamesAFormatThatWouldNotReadIt(String text) {
        assertThat(Format.of("lenient").error(text, NumberType.DECIMAL))
                .get()
                .asString()
                .doesNotContain("the format");
    }

    @Test
    void messagesSayWhatWouldWork() {
        assertThatThrownBy(() -> Format.of("spell=feminine"))
                .hasMessageEndingWith("this locale has cardinal, cardinal-verbose, numbering, numbering-verbose,"
                        + " numbering-year, ordinal, ordinal-verbose");
        assertThatThrownBy(() -> Format.of("cheque locale=es")).hasMessageContaining("as in Spanish cheque=con");
        assertThatThrownBy(() -> Format.of("cheque currency=EUR")).hasMessageContaining("with suffix=");
        assertThatThrownBy(() -> Format.of("roman lenient")).hasMessageContaining("roman clashes with lenient");
        assertThatThrownBy(() -> Format.of("spell=ordinal").write(2.5)).hasMessageEndingWith("round it with places=0");
        assertThat(Format.of("spell locale=ff").error("ujunere sappo e go'o", NumberType.BIGINT))
                .get()
                .asString()
                .contains("spells both", "10001", "11000");
    }
}
