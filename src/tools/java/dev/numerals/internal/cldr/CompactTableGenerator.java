package dev.numerals.internal.cldr;

import com.ibm.icu.impl.number.CompactData.CompactType;
import com.ibm.icu.text.CompactDecimalFormat.CompactStyle;
import com.ibm.icu.util.ULocale;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Derives the tables of short compact patterns from ICU4J. */
public final class CompactTableGenerator {
    private static final String LEGEND = """
            #   tiers=MAGNITUDE|...                         the power of ten at which each tier starts
            #   MAGNITUDE=POWER|FORM:PATTERN|...|PATTERN    the power that it divides by, the plural forms that have a
            #                                               pattern of their own, and the pattern of the rest
            #   FORM=CONDITION                              CLDR's plural rule
            #   An empty pattern is that of numbers that are not abbreviated.
            """ + IcuPattern.LEGEND;

    private CompactTableGenerator() {}

    public static String plain() {
        return new LocaleTableText(locale -> row(locale, CompactType.DECIMAL)).text("Short compact patterns", LEGEND);
    }

    public static String currency() {
        return new LocaleTableText(locale -> row(locale, CompactType.CURRENCY))
                .text("Short compact currency patterns", LEGEND);
    }

    private static Map<String, String> row(ULocale locale, CompactType type) {
        IcuCompactForms forms = new IcuCompactForms(locale, CompactStyle.SHORT, type);
        Map<String, String> tiers = new LinkedHashMap<>();
        Map<String, String> conditions = new TreeMap<>();
        String previous = "0|";
        for (int magnitude = 1; magnitude < IcuCompactForms.MAGNITUDE_LIMIT; magnitude++) {
            Map<String, String> patterns = forms.patterns(magnitude);
            String other = patterns.get(IcuCompactForms.OTHER);
            if (!forms.patternOfExactlyOne(magnitude).equals(other)) {
                throw new IllegalStateException("the tables cannot hold the pattern for exactly one of " + locale);
            }
            StringBuilder tier = new StringBuilder(forms.power(magnitude) + "|");
            patterns.forEach((form, pattern) -> {
                if (!stored(locale, pattern).equals(stored(locale, other))) {
                    tier.append(form)
                            .append(':')
                            .append(stored(locale, pattern))
                            .append('|');
                    conditions.put(form, forms.condition(form));
                }
            });
            String current = tier.append(stored(locale, other)).toString();
            if (!current.equals(previous)) {
                tiers.put(Integer.toString(magnitude), current);
            }
            previous = current;
        }
        Map<String, String> row = new LinkedHashMap<>(Map.of("tiers", String.join("|", tiers.keySet())));
        row.putAll(tiers);
        row.putAll(conditions);
        return row;
    }

    private static String stored(ULocale locale, String pattern) {
        return pattern.isEmpty() ? "" : new IcuPattern(locale, pattern).stored();
    }
}
