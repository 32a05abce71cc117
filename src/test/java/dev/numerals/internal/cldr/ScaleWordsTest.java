package dev.numerals.internal.cldr;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberFormatter.GroupingStrategy;
import com.ibm.icu.number.Precision;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleWordsTest {
    private static final Pattern DIRECTION_MARK = Pattern.compile("[\u200E\u200F\u061C]");
    private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
    private static final Pattern NUMBER = Pattern.compile(" *(\\p{Nd}+)(.\\p{Nd}+)? *");

    /** With the magnitudes, these take every plural form that a compact number can. */
    private static final List<String> DIGITS = List.of("1", "1.1", "1.5", "2", "2.1", "3", "6", "7");

    /** CLDR gives these a word for a plural form that the digits beside it never take, such as that of zero. */
    private static final Set<String> WITH_UNWRITTEN_WORDS = Set.of("as", "blo", "br", "ksh", "lv", "mk", "ps", "rm");

    @Test
    void everyLocaleHasTheWordsThatIcuWrites() {
        Set<List<ScaleWord>> compared = new HashSet<>();
        for (IcuComparison locale : IcuComparison.everyLocale()) {
            List<ScaleWord> words = ScaleWords.find(locale.tag());
            boolean everyForm = compared.add(words) || IcuComparison.EXHAUSTIVE;
            Set<String> written = writtenByIcu(locale, everyForm ? DIGITS : List.of("2"));
            assertThat(described(words)).as(locale.tag()).containsAll(written);
            if (everyForm && !WITH_UNWRITTEN_WORDS.contains(locale.locale().getLanguage())) {
                assertThat(described(words)).as(locale.tag()).isSubsetOf(written);
            }
        }
    }

    @Test
    void otherTagsFallBackAsIcuDoes() {
        IcuComparison.fallbacks()
                .forEach(locale -> assertThat(described(ScaleWords.find(locale.tag())))
                        .as(locale.tag())
                        .contains(wordOf(formatter(locale, Notation.compactLong()), new BigDecimal("5e9"))));
    }

    @Test
    void aWordIsAmbiguousJustIfItHasTwoPowers() {
        Set<String> languages = new TreeSet<>();
        for (IcuComparison locale : IcuComparison.everyLocale()) {
            List<ScaleWord> words = ScaleWords.find(locale.tag());
            for (ScaleWord word : words) {
                boolean twoPowers = words.stream()
                        .anyMatch(other -> other.power() != word.power()
                                && (other.before() + other.after()).equals(word.before() + word.after()));
                assertThat(word.ambiguous()).as("%s in %s", word, locale).isEqualTo(twoPowers);
                if (twoPowers) {
                    languages.add(locale.locale().getLanguage());
                }
            }
        }
        assertThat(languages).containsExactly("bn", "ne");
    }

    @ParameterizedTest
    @CsvSource({
        "de, '', Billionen, 12",
        "ru, '', млн, 6",
        "es, '', mil millones, 9",
        "fr, '', mille, 3",
        "ja, '', 万, 4",
        "sw, elfu, '', 3"
    })
    void knowsAWord(String tag, String before, String after, int power) {
        assertThat(ScaleWords.find(tag)).contains(new ScaleWord(before, after, power, false));
    }

    @Test
    void refusesAnUnknownLocale() {
        assertThat(ScaleWords.find("zz")).isNull();
    }

    private static List<String> described(List<ScaleWord> words) {
        return words.stream()
                .map(word -> word.before() + "#" + word.after() + " 10^" + word.power())
                .toList();
    }

    private static Set<String> writtenByIcu(IcuComparison locale, List<String> digits) {
        Set<String> words = new TreeSet<>();
        for (Notation notation : List.of(Notation.compactShort(), Notation.compactLong())) {
            LocalizedNumberFormatter icu = formatter(locale, notation);
            for (int magnitude = 3; magnitude <= 20; magnitude++) {
                for (String text : digits) {
                    words.add(wordOf(icu, new BigDecimal(text + "e" + magnitude)));
                }
            }
        }
        words.removeIf(word -> word.startsWith("# 10^"));
        return words;
    }

    private static LocalizedNumberFormatter formatter(IcuComparison locale, Notation notation) {
        return NumberFormatter.withLocale(locale.locale())
                .notation(notation)
                .grouping(GroupingStrategy.OFF)
                .precision(Precision.unlimited());
    }

    /** The text around the digits, and the power that the count of integer digits leaves to it. */
    private static String wordOf(LocalizedNumberFormatter icu, BigDecimal value) {
        String unmarked = DIRECTION_MARK.matcher(icu.format(value).toString()).replaceAll("");
        String text = SPACE.matcher(unmarked).replaceAll(" ");
        int magnitude = value.precision() - value.scale() - 1;
        Matcher number = NUMBER.matcher(text);
        if (!number.find()) {
            return "#" + text + " 10^" + magnitude;
        }
        int power = magnitude
                + 1
                - number.group(1).codePointCount(0, number.group(1).length());
        return number.replaceFirst("#").strip() + " 10^" + power;
    }
}
