package dev.numerals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The words for reports and fixed-width files, against BigDecimal. */
class ReportPropertiesTest {
    @Property(seed = "1", tries = 3000)
    void placesLieBetweenTheLeastAndTheMostUnderAnyShift(@ForAll Random random) {
        BigDecimal value = Samples.anyDecimal(random, 22, 10);
        int most = random.nextInt(9);
        int least = random.nextInt(most + 1);
        int shift = random.nextBoolean() ? 0 : random.nextInt(-6, 7);
        Rounding mode = Samples.anyMode(random);
        BigDecimal shown =
                Oracle.toPlaces(value.movePointRight(shift), most, mode).stripTrailingZeros();
        shown = shown.setScale(Math.max(least, shown.scale()));
        Format format =
                Format.DEFAULT.places(most).minPlaces(least).shift(shift).rounding(mode);
        assertThat(format.write(value)).isEqualTo(shown.toPlainString());
        assertThat(format.round(value)).isEqualByComparingTo(shown.movePointLeft(shift));
        assertThat(format.read(shown.toPlainString(), NumberType.DECIMAL))
                .isEqualByComparingTo(shown.movePointLeft(shift));
    }

    @Property(seed = "2", tries = 1000)
    void pointsLineUp(@ForAll Random random) {
        Format format = Format.of("places=3 min_places=0 width=30 align=point "
                + Samples.oneOf(
                        random,
                        "",
                        "sign=parens",
                        "sign=trailing suffix=%",
                        "currency=USD sign=accounting",
                        "compact",
                        "compact=bytes"));
        Set<Integer> units = new HashSet<>();
        for (int i = 0; i < 10; i++) {
            String text = format.write(Samples.anyDecimal(random, 8, 4));
            assertThat(text).hasSize(30);
            units.add(text.replaceFirst("(\\d)(\\.\\d+)?\\D*$", "$1").length());
        }
        assertThat(units).hasSize(1);
    }

    @Property(seed = "3", tries = 1000)
    void aZonedFieldHoldsItsSignInTheLastDigit(@ForAll Random random) {
        long cents = random.nextLong(-99_999_999, 100_000_000) >> random.nextInt(26);
        String digits = "%08d".formatted(Math.abs(cents));
        String field =
                digits.substring(0, 7) + (cents < 0 ? "}JKLMNOPQR" : "{ABCDEFGHI").charAt(digits.charAt(7) - '0');
        Format format = Format.DEFAULT.sign(SignStyle.OVERPUNCH).shift(2).zeroPad(8);
        assertThat(format.write(BigDecimal.valueOf(cents, 2))).isEqualTo(field);
        assertThat(format.read(field, NumberType.DECIMAL)).isEqualTo(BigDecimal.valueOf(cents, 2));
    }

    @Property(seed = "4", tries = 2000)
    void aSizeTakesTheLeastUnitInWhichItShowsBelowTheStep(@ForAll Random random) {
        boolean binary = random.nextBoolean();
        BigDecimal step = BigDecimal.valueOf(binary ? 1024 : 1000);
        BigDecimal bytes = random.nextBoolean()
                ? step.pow(random.nextInt(1, 6)).add(BigDecimal.valueOf(random.nextInt(-60, 3)))
                : BigDecimal.valueOf(random.nextLong(Long.MAX_VALUE) >> random.nextInt(63));
        int unit = 0;
        while (bytes.divide(step.pow(unit)).setScale(1, RoundingMode.HALF_EVEN).compareTo(step) >= 0) {
            unit++;
        }
        BigDecimal shown = bytes.divide(step.pow(unit)).setScale(unit == 0 ? 0 : 1, RoundingMode.HALF_EVEN);
        Format format = Format.DEFAULT
                .compact(binary ? CompactStyle.BINARY : CompactStyle.BYTES)
                .places(1);
        String prefix = unit == 0 ? "" : binary ? "KMGTPE".charAt(unit - 1) + "i" : "kMGTPE".substring(unit - 1, unit);
        assertThat(format.write(bytes)).isEqualTo(shown + " " + prefix + "B");
        assertThat(format.round(bytes)).isEqualByComparingTo(shown.multiply(step.pow(unit)));
    }

    @Example
    void everySiPrefixIsWrittenAndRead() {
        Format format = Format.DEFAULT.compact(CompactStyle.SI).suffix("m");
        List<String> prefixes = List.of(
                "q", "r", "y", "z", "a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T", "P", "E", "Z", "Y", "R", "Q");
        for (int i = 0; i < prefixes.size(); i++) {
            String value = "47e" + (3 * i - 30);
            assertThat(format.write(Double.parseDouble(value))).isEqualTo("47 " + prefixes.get(i) + "m");
            assertThat(format.read("47" + prefixes.get(i) + "m", NumberType.DECIMAL))
                    .isEqualByComparingTo(value);
        }
    }

    @Example
    void theTypedMethodsMeanTheirWords() {
        assertThat(Format.DEFAULT
                        .currency(Currency.getInstance("EUR"), Locale.GERMANY)
                        .currencyStyle(CurrencyStyle.CODE)
                        .compact(CompactStyle.LOCALE))
                .hasToString("locale=de-DE compact=locale currency=EUR currency_style=code");
        assertThat(Format.DEFAULT
                        .localePercent()
                        .zero("-")
                        .scaleWords()
                        .notes()
                        .flags()
                        .bounds())
                .hasToString("zero=- percent=locale scale_words notes flags bounds");
    }

    @Example
    void wordsThatContradictEachOtherAreBothNamed() {
        for (String words : List.of(
                "shift=2 percent",
                "shift=-3 compact=si",
                "shift=1 base=16",
                "places=1 min_places=2",
                "fraction min_places=0",
                "currency=EUR percent=locale",
                "currency=EUR compact=bytes",
                "currency=EUR base=2",
                "currency=EUR sign=overpunch",
                "sci sign=overpunch",
                "sign=overpunch base=16",
                "sign=overpunch notes",
                "zero=- negative_zero",
                "compact=si eng")) {
            assertThatThrownBy(() -> Format.of(words))
                    .satisfies(error ->
                            assertThat(error.getMessage().replace(words, "")).contains(words.split(" ", -1)));
        }
    }
}
