package dev.numerals.internal.cldr;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CompactFormatsTest {
    /** From below one to past the last tier of any locale. */
    private static final List<BigDecimal> EVERY_MAGNITUDE = atEveryMagnitude("2.5");

    private static final List<BigDecimal> POWERS_OF_TEN = atEveryMagnitude("1");

    /** Digits that between them take every plural form of every language. */
    private static final List<BigDecimal> EVERY_FORM =
            atEveryMagnitude("1", "1.01", "1.1", "1.2", "2", "2.1", "2.2", "3", "5", "6", "7", "1.03", "1.11");

    private static final List<BigDecimal> FEW =
            Stream.of("12", "1e3", "2.5e6", "1.2e11").map(BigDecimal::new).toList();

    @Test
    void everyLocaleWritesEveryMagnitudeAsIcuDoes() {
        for (IcuComparison locale : IcuComparison.everyLocale()) {
            locale.assertCompact(EVERY_MAGNITUDE, 0);
            locale.assertCompactCurrency(EVERY_MAGNITUDE, "USD", CurrencyStyle.NARROW, false);
            locale.assertCompactCurrency(FEW, "EUR", CurrencyStyle.CODE, true);
        }
    }

    @Test
    void everyPluralFormIsPickedAsIcuPicksIt() {
        List<IcuComparison> inflecting = IcuComparison.everyLocale().stream()
                .filter(locale -> IcuComparison.EXHAUSTIVE
                        || (locale.locale().getCountry().isEmpty() && inflects(locale.tag())))
                .toList();
        assertThat(inflecting).hasSizeGreaterThan(10);
        for (IcuComparison locale : inflecting) {
            locale.assertCompact(EVERY_FORM, 0);
            locale.assertCompact(EVERY_FORM, 1);
            locale.assertCompactCurrency(EVERY_FORM, "CHF", CurrencyStyle.SYMBOL, true);
        }
    }

    @Test
    void everyStyleOfCurrencyWritesAsIcuDoes() {
        Stream<IcuComparison> locales = IcuComparison.EXHAUSTIVE
                ? IcuComparison.everyLocale().stream()
                : Stream.of("en_IN", "de_CH", "nl", "ar_EG", "he", "pt_CV", "tr", "sw", "si")
                        .map(IcuComparison::of);
        locales.forEach(locale -> {
            for (String code : List.of("USD", "EUR", "JPY", "CVE", "TRY", "XOF", "PLN")) {
                for (CurrencyStyle style : CurrencyStyle.values()) {
                    locale.assertCompactCurrency(EVERY_MAGNITUDE, code, style, false);
                    locale.assertCompactCurrency(EVERY_MAGNITUDE, code, style, true);
                }
            }
        });
    }

    @Test
    void otherTagsFallBackAsIcuDoes() {
        IcuComparison.fallbacks().forEach(locale -> {
            locale.assertCompact(FEW, 0);
            locale.assertCompactCurrency(FEW, "USD", CurrencyStyle.SYMBOL, true);
        });
    }

    @Test
    void zeroIsNotAbbreviated() {
        assertThat(PatternWriter.writeCompact(BigDecimal.ZERO, 0, CompactFormats.find("en"), false))
                .isEqualTo("0");
    }

    /** ICU's own text is the witness: a form is flagged wherever it writes two values alike. */
    @Test
    void onlyVenetianWritesTwoValuesAlike() {
        Set<String> collide = new TreeSet<>();
        for (IcuComparison locale : IcuComparison.everyLocale()) {
            String language = locale.locale().getLanguage();
            LocalizedNumberFormatter icu = NumberFormatter.withLocale(locale.locale())
                    .notation(Notation.compactShort())
                    .precision(Precision.unlimited());
            if (POWERS_OF_TEN.stream()
                            .map(value -> icu.format(value).toString())
                            .distinct()
                            .count()
                    < POWERS_OF_TEN.size()) {
                collide.add(language);
            }
        }
        assertThat(collide).containsExactly("vec");
    }

    @Test
    void refusesAnUnknownLocaleOrCurrency() {
        assertThat(CompactFormats.find("zz")).isNull();
        assertThat(CompactFormats.find("zz", "USD", CurrencyStyle.SYMBOL, false))
                .isNull();
        assertThat(CompactFormats.find("en", "XYZ", CurrencyStyle.SYMBOL, false))
                .isNull();
    }

    private static boolean inflects(String tag) {
        return formats(tag).stream()
                .flatMap(format -> format.tiers().stream())
                .anyMatch(tier -> tier.patterns().size() > 1);
    }

    private static List<CompactFormat> formats(String tag) {
        return List.of(CompactFormats.find(tag), CompactFormats.find(tag, "USD", CurrencyStyle.SYMBOL, false));
    }

    private static List<BigDecimal> atEveryMagnitude(String... digits) {
        return IntStream.rangeClosed(-1, 21)
                .boxed()
                .flatMap(magnitude -> Stream.of(digits).map(text -> new BigDecimal(text + "e" + magnitude)))
                .toList();
    }
}
