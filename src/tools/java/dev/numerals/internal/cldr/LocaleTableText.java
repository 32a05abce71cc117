package dev.numerals.internal.cldr;

import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Builds the text that {@link LocaleTable} searches, from a function that gives any locale's row. */
final class LocaleTableText {
    private static final String LEGEND = """
            # LANGUAGE *=NAME PLACE=NAME...  the row of a language, and of the places where it has another; after a bar,
            #                                the row for -u-nu-latn. A script is listed only where it differs
            # @NAME FIELD=VALUE...           a row, named for the first tag to use it. Its fields:
            """;

    private final Function<ULocale, Map<String, String>> rowOf;
    private final Map<Map<String, String>, String> namesByRow = new LinkedHashMap<>();
    private final Map<ULocale, String> namesByLocale = new HashMap<>();
    private final Map<String, Map<String, String>> languages = new HashMap<>();

    LocaleTableText(Function<ULocale, Map<String, String>> rowOf) {
        this.rowOf = rowOf;
        // The commonest rows get the names by which a reader knows them.
        List.of("en", "de", "fr", "es", "ru", "hi").forEach(this::names);
        for (String id : IcuLocales.languagesAndScripts()) {
            Map<String, String> places = places(id);
            if (!places.equals(languages.get(new ULocale(id).getLanguage()))) {
                languages.put(IcuLocales.tag(id), places);
            }
        }
    }

    /** The distinct rows by name. A language's row comes before those of its places. */
    Map<String, Map<String, String>> rows() {
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        namesByRow.forEach((row, name) -> rows.put(name, row));
        return rows;
    }

    String text(String subject, String legend) {
        return text(subject, legend, rows());
    }

    /** For a table that stores its rows in a shorter form. */
    String text(String subject, String legend, Map<String, Map<String, String>> storedRows) {
        SortedTableText table = new SortedTableText(subject, LEGEND + legend);
        languages.forEach(table::add);
        storedRows.forEach((name, row) -> table.add("@" + name, row));
        return table.text();
    }

    private Map<String, String> places(String languageAndScript) {
        String usual = names(languageAndScript);
        Map<String, String> places = new TreeMap<>(Map.of("*", usual));
        for (String place : IcuLocales.placesToAsk(languageAndScript, this::names)) {
            String names = names(languageAndScript + "_" + place);
            if (!names.equals(usual)) {
                places.put(IcuLocales.tag(place), names);
            }
        }
        return places;
    }

    private String names(String id) {
        return namesByLocale.computeIfAbsent(IcuLocales.representative(id), locale -> {
            String own = name(locale, IcuLocales.tag(id));
            String latin = NumberingSystem.getInstance(locale).getName().equals("latn")
                    ? own
                    : name(locale.setKeywordValue("numbers", "latn"), IcuLocales.tag(id) + "-u-nu-latn");
            return latin.equals(own) ? own : own + "|" + latin;
        });
    }

    private String name(ULocale locale, String tag) {
        return namesByRow.computeIfAbsent(rowOf.apply(locale), unnamed -> tag);
    }
}
