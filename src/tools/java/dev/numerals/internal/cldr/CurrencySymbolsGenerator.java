package dev.numerals.internal.cldr;

import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Derives the table of each locale's currency symbols from ICU4J. */
public final class CurrencySymbolsGenerator {
    private static final String LEGEND = """
            #   parent=NAME         the row that gives every field that this one lacks
            #   CODE=SYMBOL         where no row gives one, the symbol is the code
            #   CODE.narrow=SYMBOL  where no row gives one, the narrow symbol is the symbol
            """;
    private static final String NARROW = ".narrow";
    private static final String ROOT = "root";

    /** Derived once, since the table of codes needs it too. */
    private static final LocaleTableText TABLE = new LocaleTableText(CurrencySymbolsGenerator::allSymbols);

    private CurrencySymbolsGenerator() {}

    public static String generate() {
        Map<String, Map<String, String>> stored = new LinkedHashMap<>();
        // Each row's fields together with those that it inherits.
        Map<String, Map<String, String>> visible = new LinkedHashMap<>();
        stored.put(ROOT, differences(allSymbols(ULocale.ROOT), Map.of()));
        visible.put(ROOT, stored.get(ROOT));
        TABLE.rows().forEach((name, symbols) -> {
            String parent = visible.keySet().stream()
                    .filter(other -> other.equals(ROOT) || other.equals(language(name)) || isRegional(other, name))
                    .min(Comparator.comparingInt(
                            other -> differences(symbols, visible.get(other)).size()))
                    .orElseThrow();
            Map<String, String> own = differences(symbols, visible.get(parent));
            visible.put(name, new HashMap<>(visible.get(parent)));
            visible.get(name).putAll(own);
            stored.put(name, new LinkedHashMap<>(Map.of("parent", parent)));
            stored.get(name).putAll(own);
        });
        return TABLE.text("Currency symbols", LEGEND, stored);
    }

    /** Every symbol and narrow symbol of any locale. */
    static Stream<String> symbols() {
        return TABLE.rows().values().stream()
                .flatMap(row -> row.values().stream())
                .distinct();
    }

    /** Only the likes of en-001 and es-419 are parents among places, which keeps the chains short. */
    private static boolean isRegional(String candidate, String name) {
        return candidate.matches(language(name) + "-[0-9]+");
    }

    private static String language(String name) {
        return name.replaceFirst("-.*", "");
    }

    private static Map<String, String> allSymbols(ULocale locale) {
        Map<String, String> symbols = new HashMap<>();
        for (String code : CurrencyFactsGenerator.CODES) {
            Currency currency = Currency.getInstance(code);
            symbols.put(code, currency.getName(locale, Currency.SYMBOL_NAME, null));
            symbols.put(code + NARROW, currency.getName(locale, Currency.NARROW_SYMBOL_NAME, null));
        }
        return symbols;
    }

    private static Map<String, String> differences(Map<String, String> symbols, Map<String, String> inherited) {
        Map<String, String> own = new LinkedHashMap<>();
        for (String code : CurrencyFactsGenerator.CODES) {
            String symbol = symbols.get(code);
            String narrow = symbols.get(code + NARROW);
            if (!symbol.equals(inherited.getOrDefault(code, code))) {
                own.put(code, symbol);
            }
            if (!narrow.equals(inherited.getOrDefault(code + NARROW, symbol))) {
                own.put(code + NARROW, narrow);
            }
        }
        return own;
    }
}
