package dev.numerals.internal.cldr;

import com.ibm.icu.impl.FormattedStringBuilder;
import com.ibm.icu.impl.number.AffixPatternProvider.Flags;
import com.ibm.icu.impl.number.AffixUtils;
import com.ibm.icu.impl.number.Grouper;
import com.ibm.icu.impl.number.PatternStringParser;
import com.ibm.icu.impl.number.PatternStringParser.ParsedPatternInfo;
import com.ibm.icu.number.NumberFormatter.GroupingStrategy;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.ULocale;
import java.util.Map;

/** One of CLDR's number patterns, respelled for {@link StoredPatterns}. ICU has no public way to take one apart. */
final class IcuPattern {
    static final String LEGEND = """
            #   In a pattern, # is the digits, ± the sign and ¤ the currency. A negative's pattern follows a semicolon,
            #   unless it is the sign before a positive's.
            """;

    /** What the tables use as syntax. */
    private static final UnicodeSet RESERVED = new UnicodeSet("[#±;|\\:\\t\\n\\uE000]").freeze();

    private final ULocale locale;
    private final ParsedPatternInfo parsed;

    IcuPattern(ULocale locale, String pattern) {
        this.locale = locale;
        this.parsed = PatternStringParser.parseToPatternInfo(pattern);
    }

    /** Takes a style such as {@link NumberFormat#PERCENTSTYLE}. */
    @SuppressWarnings("deprecation") // ICU's mark of an internal method; the version is pinned.
    static IcuPattern of(ULocale locale, int style) {
        String digits = NumberingSystem.getInstance(locale).getName();
        return new IcuPattern(locale, NumberFormat.getPatternForStyleAndNumberingSystem(locale, digits, style));
    }

    boolean showsDigits() {
        return parsed.hasBody();
    }

    String before() {
        return affix(Flags.PREFIX);
    }

    String after() {
        return affix(0);
    }

    String stored() {
        String positive = before() + "#" + after();
        if (!showsDigits() || parsed.currencyAsDecimal() || positive.contains("±")) {
            throw unsupported();
        }
        if (!parsed.hasNegativeSubpattern()) {
            return positive;
        }
        String negative = affix(Flags.NEGATIVE_SUBPATTERN | Flags.PREFIX) + "#" + affix(Flags.NEGATIVE_SUBPATTERN);
        return positive + ";" + negative;
    }

    /** Adds the pattern and its group sizes under a name. */
    void addTo(Map<String, String> row, String name) {
        Grouper grouper = Grouper.forStrategy(GroupingStrategy.AUTO).withLocaleData(locale, parsed);
        row.put(name, stored());
        row.put(
                name + ".sizes",
                grouper.getPrimary() > 0 ? grouper.getPrimary() + "|" + grouper.getSecondary() : "0|0");
    }

    private String affix(int flags) {
        String affix = parsed.getString(flags);
        if (RESERVED.containsSome(affix)) {
            throw unsupported();
        }
        FormattedStringBuilder text = new FormattedStringBuilder();
        AffixUtils.unescape(affix, text, 0, this::symbol, null);
        return new String(text.toCharArray());
    }

    private String symbol(int type) {
        return switch (type) {
            case AffixUtils.TYPE_MINUS_SIGN -> "±";
            case AffixUtils.TYPE_CURRENCY_SINGLE -> "¤";
            case AffixUtils.TYPE_PERCENT ->
                DecimalFormatSymbols.getInstance(locale).getPercentString();
            default -> throw unsupported();
        };
    }

    private IllegalStateException unsupported() {
        return new IllegalStateException("the tables cannot hold the pattern " + parsed.pattern + " of " + locale);
    }
}
