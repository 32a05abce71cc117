package dev.numerals.internal.cldr;

import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** Derives from ICU4J the tables of what holds for a currency in every locale: its places, spacing and regions. */
public final class CurrencyFactsGenerator {
    static final List<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .sorted()
            .toList();

    private CurrencyFactsGenerator() {}

    public static String codes() {
        SortedTableText table = new SortedTableText("Currency codes", """
                # CODE places=N                     a currency, and how many places it usually shows
                # spacing gap=TEXT touching=CHARS   what parts a symbol from the digits, unless its edge is one of CHARS
                """);
        for (String code : CODES) {
            Currency currency = Currency.getInstance(code);
            if (currency.getRoundingIncrement() != 0) {
                throw new IllegalStateException("the tables cannot hold the rounding increment of " + code);
            }
            table.add(code, Map.of("places", Integer.toString(currency.getDefaultFractionDigits())));
        }
        table.add("spacing", spacing());
        return table.text();
    }

    /** CLDR has one rule for all locales and both sides. */
    private static Map<String, String> spacing() {
        DecimalFormatSymbols root = DecimalFormatSymbols.getInstance(ULocale.ROOT);
        UnicodeSet edges = new UnicodeSet();
        CurrencySymbolsGenerator.symbols()
                .forEach(symbol -> edges.add(symbol.codePointAt(0)).add(symbol.codePointBefore(symbol.length())));
        edges.removeAll(new UnicodeSet(
                root.getPatternForCurrencySpacing(DecimalFormatSymbols.CURRENCY_SPC_CURRENCY_MATCH, true)));
        return new TreeMap<>(Map.of(
                "gap", root.getPatternForCurrencySpacing(DecimalFormatSymbols.CURRENCY_SPC_INSERT, true),
                "touching", String.join("", edges)));
    }

    public static String regions() {
        Set<String> places = new TreeSet<>(IcuLocales.REGIONS);
        IcuLocales.AVAILABLE.forEach(locale -> places.add(IcuLocales.placeOf(locale)));
        places.remove("");
        SortedTableText table = new SortedTableText("The usual currencies", """
                # languages LANGUAGE=CODE...  the currency of each language's likeliest region
                # places PLACE=CODE...        the currency of each region that has one
                """);
        table.add(
                "languages",
                currencies(
                        IcuLocales.languagesAndScripts(),
                        id -> ULocale.addLikelySubtags(new ULocale(id)).getCountry()));
        table.add("places", currencies(places, place -> new ULocale("und_" + place).getCountry()));
        return table.text();
    }

    private static Map<String, String> currencies(Set<String> ids, Function<String, String> regionOf) {
        Map<String, String> codes = new TreeMap<>();
        for (String id : ids) {
            Currency currency = Currency.getInstance(new ULocale("und_" + regionOf.apply(id)));
            if (currency != null && !currency.getCurrencyCode().equals("XXX")) {
                codes.put(IcuLocales.tag(id), currency.getCurrencyCode());
            }
        }
        return codes;
    }
}
