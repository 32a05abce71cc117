package dev.numerals.internal.cldr;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalesTest {
    private static final Collection<ULocale> ICU_LOCALES =
            ULocale.getAvailableLocalesByType(ULocale.AvailableType.WITH_LEGACY_ALIASES);

    /** Both signs, every digit, and each length at which a locale may start to group. */
    private static final List<String> SAMPLES =
            List.of("+0.5", "-123", "+1234", "-12345.25", "+123456", "-1234567", "+9876543210123.5");

    @Test
    void everyIcuLocaleWritesAsIcuDoes() {
        assertThat(ICU_LOCALES).hasSizeGreaterThan(900);
        for (ULocale locale : ICU_LOCALES) {
            assertWritesAsIcu(locale.getName(), locale);
        }
    }

    @Test
    void everyIcuLocaleTakesLatinDigits() {
        for (ULocale locale : ICU_LOCALES) {
            assertWritesAsIcu(locale.getName() + "-u-nu-latn", locale.setKeywordValue("numbers", "latn"));
        }
    }

    @Test
    void everyIcuLocaleMaySpellOutItsScript() {
        for (ULocale locale : ULocale.getAvailableLocales()) {
            String script = ULocale.addLikelySubtags(locale).getScript();
            ULocale spelledOut = new ULocale(locale.getLanguage() + "_" + script + "_" + locale.getCountry());
            assertWritesAsIcu(spelledOut.toLanguageTag(), spelledOut);
        }
    }

    @Test
    void anyLanguageInAnyCountryFallsBackAsIcuDoes() {
        Random random = new Random(1);
        String[] countries = ULocale.getISOCountries();
        List<String> languages =
                ICU_LOCALES.stream().map(ULocale::getLanguage).distinct().toList();
        for (String language : languages) {
            for (int i = 0; i < 4; i++) {
                String id = language + "_" + countries[random.nextInt(countries.length)];
                assertWritesAsIcu(id, new ULocale(id));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "zh-TW",
                "zh-CN",
                "sr-RS",
                "no",
                "in",
                "iw",
                "iw-US",
                "pa-PK",
                "uz-AF",
                "sd-IN",
                "az-IR",
                "de-US",
                "es-419",
                "es-JP",
                "pt-FR",
                "es-Latn-MX",
                "deu",
                "deu-CH",
                "ar-EG-u-nu-latn"
            })
    void resolvesTagsAsIcuDoes(String tag) {
        assertWritesAsIcu(tag, ULocale.forLanguageTag(tag));
    }

    @ParameterizedTest
    @CsvSource({
        "DE-ch, de_CH",
        "de_CH.UTF-8, de_CH",
        "de_CH.utf8, de_CH",
        "fr_FR.ISO-8859-15@euro, fr_FR",
        "de_AT@euro, de_AT",
        "en-US-posix, en_US_POSIX",
        "AR_EG_U_NU_LATN, ar_EG@numbers=latn"
    })
    void takesOtherSpellings(String tag, String icuId) {
        assertWritesAsIcu(tag, new ULocale(icuId));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "zz",
                "und",
                "root",
                "C",
                "POSIX",
                "german",
                "de-XY",
                "de-ZZ",
                "de-999",
                "de-Abcd",
                "de-Cyrl",
                "de-",
                "-de",
                "de--CH",
                "de CH",
                " de",
                "de.CH",
                "de.",
                "de-CH-AT",
                "de-CH-1996",
                "de-CH-Latn",
                "de-*",
                "de-ch=de",
                "de-ad ae",
                "de\n",
                "\u212Ao",
                "sr_RS@latin",
                "de-u-nu-arab",
                "de-u-co-phonebk",
                "de-u-nu-latn-x-a",
                "-u-nu-latn",
                "de-x-private",
                ".UTF-8",
                "@euro"
            })
    void refusesWhatItDoesNotKnow(String tag) {
        assertThat(Locales.find(tag)).isNull();
    }

    @Test
    void everyDigitIsADecimalDigitToTheJdk() {
        for (ULocale locale : ICU_LOCALES) {
            assertThat(Locales.find(locale.getName()).digits().codePoints().map(c -> Character.digit(c, 10)))
                    .as(locale.getName())
                    .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        }
    }

    private static void assertWritesAsIcu(String tag, ULocale locale) {
        LocaleSymbols symbols = Locales.find(tag);
        assertThat(symbols).as(tag).isNotNull();
        LocalizedNumberFormatter icu = NumberFormatter.withLocale(locale).sign(NumberFormatter.SignDisplay.ALWAYS);
        for (String sample : SAMPLES) {
            assertThat(write(sample, symbols))
                    .as("%s in %s", sample, tag)
                    .isEqualTo(icu.format(new BigDecimal(sample)).toString());
        }
    }

    private static String write(String sample, LocaleSymbols symbols) {
        int[] digits = symbols.digits().codePoints().toArray();
        int point = sample.contains(".") ? sample.indexOf('.') : sample.length();
        int primary = symbols.primaryGroup();
        boolean grouped = primary > 0 && point - 1 >= primary + symbols.minimumGrouping();
        StringBuilder text = new StringBuilder(sample.startsWith("-") ? symbols.minus() : symbols.plus());
        for (int i = 1; i < sample.length(); i++) {
            text.append(i == point ? symbols.point() : Character.toString(digits[sample.charAt(i) - '0']));
            int beforePrimary = point - 1 - i - primary;
            if (grouped && beforePrimary >= 0 && beforePrimary % symbols.secondaryGroup() == 0) {
                text.append(symbols.group());
            }
        }
        return text.toString();
    }
}
