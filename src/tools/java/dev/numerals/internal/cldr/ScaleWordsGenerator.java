package dev.numerals.internal.cldr;

import static java.util.stream.Collectors.joining;

import com.ibm.icu.impl.number.CompactData.CompactType;
import com.ibm.icu.text.CompactDecimalFormat.CompactStyle;
import com.ibm.icu.util.ULocale;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Derives the table of scale words from ICU4J's short and long compact patterns. */
public final class ScaleWordsGenerator {
    private static final String LEGEND = """
            #   powers=POWER|...      the powers of ten that have words
            #   POWER=WORD|...        its words, with # where the digits stand
            #   ambiguous=WORD|...    the words that stand for more than one power
            """;

    private ScaleWordsGenerator() {}

    public static String generate() {
        return new LocaleTableText(ScaleWordsGenerator::row).text("Scale words", LEGEND);
    }

    private static Map<String, String> row(ULocale locale) {
        Map<Integer, Set<String>> wordsByPower = new TreeMap<>();
        for (CompactStyle style : CompactStyle.values()) {
            IcuCompactForms forms = new IcuCompactForms(locale, style, CompactType.DECIMAL);
            for (int magnitude = 1; magnitude < IcuCompactForms.MAGNITUDE_LIMIT; magnitude++) {
                Set<String> patterns = new HashSet<>(forms.patterns(magnitude).values());
                patterns.add(forms.patternOfExactlyOne(magnitude));
                patterns.remove("");
                for (String pattern : patterns) {
                    wordsByPower
                            .computeIfAbsent(forms.power(magnitude), power -> new TreeSet<>())
                            .add(word(locale, pattern));
                }
            }
        }
        Map<String, String> row = new LinkedHashMap<>();
        row.put("powers", wordsByPower.keySet().stream().map(String::valueOf).collect(joining("|")));
        wordsByPower.forEach((power, words) -> row.put(power.toString(), String.join("|", words)));
        Set<String> ambiguous = ambiguous(wordsByPower.values());
        if (!ambiguous.isEmpty()) {
            row.put("ambiguous", String.join("|", ambiguous));
        }
        return row;
    }

    private static String word(ULocale locale, String text) {
        IcuPattern pattern = new IcuPattern(locale, text);
        String before = plain(pattern.before());
        String after = plain(pattern.after());
        if (before.isEmpty() && after.isEmpty()) {
            throw new IllegalStateException("the compact pattern " + text + " of " + locale + " has no word");
        }
        // A word that stands alone for one thousand, as mille does, follows the digits of more thousands.
        return pattern.showsDigits() ? before + "#" + after : "#" + before;
    }

    /** ICU takes the hyphen inside some words for a minus sign. */
    private static String plain(String affix) {
        return affix.replace('±', '-')
                .replaceAll("[\u200E\u200F\u061C]", "")
                .replaceAll("\\p{Zs}", " ")
                .strip();
    }

    private static Set<String> ambiguous(Collection<Set<String>> wordsOfEachPower) {
        Set<String> seen = new HashSet<>();
        Set<String> ambiguous = new TreeSet<>();
        for (Set<String> words : wordsOfEachPower) {
            List<String> texts =
                    words.stream().map(word -> word.replace("#", "")).toList();
            texts.stream().filter(seen::contains).forEach(ambiguous::add);
            seen.addAll(texts);
        }
        return ambiguous;
    }
}
