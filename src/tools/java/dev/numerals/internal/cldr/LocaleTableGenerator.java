package dev.numerals.internal.cldr;

import static java.util.stream.Collectors.joining;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.util.ULocale;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Derives the text of {@code locales.txt} from ICU4J. */
public final class LocaleTableGenerator {
    private static final String HEADER = TableHeader.of("Number symbols") + """
            #
            # language TAG *=STYLE PLACE=STYLE...  a language's style, then the places where it has another
            # style NAME KEY=VALUE...              symbols as hex code points, named for the first tag to use them;
            #                                      latn is the style that -u-nu-latn gives
            # regions REGION...                    the regions that any language may take
            # aliases CODE=CODE...                 three-letter codes of two-letter languages
            """;

    private record Style(String symbols, String latinSymbols) {}

    private final Map<Style, String> styleNames = new LinkedHashMap<>();

    private LocaleTableGenerator() {}

    public static String generate() {
        return new LocaleTableGenerator().table();
    }

    private String table() {
        StringBuilder table = new StringBuilder(HEADER);
        // The commonest styles get the names by which a reader knows them.
        List.of("en", "de", "fr", "ru", "hi").forEach(this::styleName);
        IcuLocales.languagesAndScripts().forEach(language -> table.append(languageRow(language)));
        styleNames.forEach((style, name) ->
                table.append("style %s %s latn=%s\n".formatted(name, style.symbols(), styleNames.get(latinOf(style)))));
        table.append("regions ")
                .append(IcuLocales.tag(String.join(" ", IcuLocales.REGIONS)))
                .append('\n');
        return table.append("aliases ").append(aliases()).append('\n').toString();
    }

    private String languageRow(String languageAndScript) {
        String usual = styleName(languageAndScript);
        StringBuilder row = new StringBuilder("language " + IcuLocales.tag(languageAndScript) + " *=" + usual);
        for (String place : IcuLocales.placesToAsk(languageAndScript, this::styleName)) {
            String style = styleName(languageAndScript + "_" + place);
            // A variant or a former region is known only where it is listed.
            if (!style.equals(usual) || !IcuLocales.REGIONS.contains(place)) {
                row.append(' ').append(IcuLocales.tag(place)).append('=').append(style);
            }
        }
        return row.append('\n').toString();
    }

    private String aliases() {
        Map<String, String> aliases = new TreeMap<>();
        for (ULocale locale : IcuLocales.AVAILABLE) {
            String code = locale.getISO3Language();
            String resolved = new ULocale(code).getLanguage();
            if (!resolved.equals(code)) {
                aliases.put(code, code + "=" + resolved);
            }
        }
        return String.join(" ", aliases.values());
    }

    private String styleName(String id) {
        Style style = new Style(symbols(new ULocale(id)), symbols(new ULocale(id + "@numbers=latn")));
        String name = styleNames.computeIfAbsent(style, unnamed -> IcuLocales.tag(id));
        styleNames.putIfAbsent(latinOf(style), name + "-u-nu-latn");
        return name;
    }

    private static Style latinOf(Style style) {
        return new Style(style.latinSymbols(), style.latinSymbols());
    }

    /** ICU has no getters for the grouping that its NumberFormatter uses, so that is read off its output. */
    private static String symbols(ULocale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        String mark = symbols.getGroupingSeparatorString();
        LocalizedNumberFormatter formatter = NumberFormatter.withLocale(locale);
        String[] groups = formatter.format(Long.MAX_VALUE).toString().split(Pattern.quote(mark), -1);
        int primary = 0;
        int secondary = 0;
        int minimum = 1;
        if (groups.length > 1) {
            primary = codePointCount(groups[groups.length - 1]);
            secondary = codePointCount(groups[groups.length - 2]);
            while (!formatter
                    .format(Math.pow(10, primary + minimum - 1))
                    .toString()
                    .contains(mark)) {
                minimum++;
            }
        }
        return "point=%s group=%s primary=%s secondary=%s minimum=%s plus=%s minus=%s zero=%s"
                .formatted(
                        hex(symbols.getDecimalSeparatorString()),
                        hex(mark),
                        primary,
                        secondary,
                        minimum,
                        hex(symbols.getPlusSignString()),
                        hex(symbols.getMinusSignString()),
                        hex(symbols.getDigitStrings()[0]));
    }

    private static int codePointCount(String text) {
        return text.codePointCount(0, text.length());
    }

    private static String hex(String text) {
        return text.codePoints().mapToObj("%X"::formatted).collect(joining(","));
    }
}
