package dev.numerals;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberFormatter.GroupingStrategy;
import com.ibm.icu.number.NumberFormatter.SignDisplay;
import com.ibm.icu.number.NumberFormatter.UnitWidth;
import com.ibm.icu.number.Precision;
import com.ibm.icu.number.Scale;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.NoUnit;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * Currencies, percentages and compact forms in every locale: written as ICU4J writes them, and read back. Each locale
 * gets a seeded share of the combinations; {@code -Dexhaustive=true} gives it all of them.
 */
class LocaleFormsAgainstIcuTest {
    private static final boolean EXHAUSTIVE = Boolean.getBoolean("exhaustive");
    private static final List<String> CURRENCIES =
            List.of("USD", "EUR", "JPY", "KWD", "CHF", "INR", "TRY", "CVE", "XOF");
    private static final Map<String, UnitWidth> STYLES =
            new TreeMap<>(Map.of("symbol", UnitWidth.SHORT, "narrow", UnitWidth.NARROW, "code", UnitWidth.ISO_CODE));
    private static final Map<String, SignDisplay> SIGNS = new TreeMap<>(Map.of(
            "auto", SignDisplay.NEGATIVE, "accounting", SignDisplay.ACCOUNTING_NEGATIVE, "always", SignDisplay.ALWAYS));

    private final Random random = new Random(1);
    private final List<String> differences = new ArrayList<>();
    private final Set<String> unread = new TreeSet<>();

    @Test
    void currencies() {
        for (ULocale locale : ULocale.getAvailableLocales()) {
            List<String> codes = new ArrayList<>(CURRENCIES);
            Optional.ofNullable(Currency.getInstance(locale)).ifPresent(own -> codes.add(own.getCurrencyCode()));
            for (String code : codes) {
                STYLES.forEach((style, width) -> SIGNS.forEach((sign, display) -> {
                    if (EXHAUSTIVE || random.nextInt(12) == 0) {
                        String words = "currency=" + code + " currency_style=" + style + " sign=" + sign;
                        LocalizedNumberFormatter icu = NumberFormatter.withLocale(locale)
                                .unit(Currency.getInstance(code))
                                .unitWidth(width)
                                .sign(display);
                        compare(locale, words, icu, everyMagnitude(0, 8, "1.2345"));
                        if (random.nextInt(4) == 0) {
                            compareCompact(locale, words, icu, "4.565");
                        }
                    }
                }));
            }
        }
        assertThat(differences).isEmpty();
        assertThat(unread).isEmpty();
    }

    @Test
    void percentages() {
        for (ULocale locale : ULocale.getAvailableLocales()) {
            SIGNS.forEach((sign, display) -> compare(
                    locale,
                    "percent=locale places=1 sign=" + sign,
                    NumberFormatter.withLocale(locale)
                            .unit(NoUnit.PERCENT)
                            .scale(Scale.powerOfTen(2))
                            .precision(Precision.fixedFraction(1))
                            .sign(display),
                    everyMagnitude(-2, 5, "1.2345")));
        }
        assertThat(differences).isEmpty();
        assertThat(unread).isEmpty();
    }

    /** The leading digits bring out plural forms and carries. */
    @Test
    void compactForms() {
        for (ULocale locale : ULocale.getAvailableLocales()) {
            compareCompact(
                    locale,
                    "",
                    NumberFormatter.withLocale(locale),
                    "1",
                    "9.996",
                    Samples.oneOf(random, "2", "3", "1.1", "5.255", "2.1"));
        }
        assertThat(differences).isEmpty();
        // Venetian writes both 1 and 1,000 as 1.
        assertThat(unread).containsExactly("vec");
    }

    private void compareCompact(ULocale locale, String words, LocalizedNumberFormatter plain, String... leading) {
        LocalizedNumberFormatter icu = plain.notation(Notation.compactShort()).grouping(GroupingStrategy.AUTO);
        List<BigDecimal> values = everyMagnitude(0, 19, leading);
        if (random.nextBoolean()) {
            compare(
                    locale,
                    words + " compact=locale sig precision=3 min_places=0",
                    icu.precision(Precision.maxSignificantDigits(3)),
                    values);
        } else {
            compare(locale, words + " compact=locale fix places=1", icu.precision(Precision.fixedFraction(1)), values);
        }
    }

    private List<BigDecimal> everyMagnitude(int least, int most, String... leading) {
        List<BigDecimal> values = new ArrayList<>(List.of(BigDecimal.ZERO));
        for (int power = least; power <= most; power++) {
            for (String digits : leading) {
                BigDecimal value = new BigDecimal(digits).movePointRight(power);
                values.addAll(
                        EXHAUSTIVE
                                ? List.of(value, value.negate())
                                : List.of(random.nextBoolean() ? value : value.negate()));
            }
        }
        return values;
    }

    private void compare(ULocale locale, String words, LocalizedNumberFormatter icu, List<BigDecimal> values) {
        Format format = Format.of("locale=" + locale.getName() + " " + words);
        Format reader = format.with("short");
        Format lenient = reader.lenient();
        for (BigDecimal value : values) {
            String expected = icu.format(value).toString();
            String written = format.write(value);
            Optional<BigDecimal> read = (random.nextBoolean() ? reader : lenient).tryRead(expected, NumberType.DECIMAL);
            if (read.isEmpty()) {
                unread.add(locale.getLanguage());
            }
            boolean misread = read.isPresent() && read.get().compareTo(format.round(value)) != 0;
            if ((misread || !written.equals(expected)) && differences.size() < 20) {
                differences.add("%s under %s: ICU [%s], ours [%s], read as %s"
                        .formatted(value, format, expected, written, read));
            }
        }
    }
}
