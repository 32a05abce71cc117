package dev.numerals.internal.cldr;

import com.ibm.icu.impl.CurrencyData;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.ULocale;
import java.util.LinkedHashMap;
import java.util.Map;

/** Derives the tables of percent and currency patterns from ICU4J. */
public final class PatternTableGenerator {
    private PatternTableGenerator() {}

    public static String percent() {
        return new LocaleTableText(PatternTableGenerator::percentRow).text("Percent patterns", """
                #   percent=PATTERN percent.sizes=PRIMARY|SECONDARY
                """ + IcuPattern.LEGEND);
    }

    public static String currency() {
        return new LocaleTableText(PatternTableGenerator::currencyRow)
                .text("Currency patterns", """
                #   NAME=PATTERN NAME.sizes=PRIMARY|SECONDARY, where NAME is standard, accounting or a currency's code
                #   NAME.point=MARK NAME.group=MARK, where they differ from those of plain numbers
                """ + IcuPattern.LEGEND);
    }

    private static Map<String, String> percentRow(ULocale locale) {
        Map<String, String> row = new LinkedHashMap<>();
        IcuPattern.of(locale, NumberFormat.PERCENTSTYLE).addTo(row, "percent");
        return row;
    }

    private static Map<String, String> currencyRow(ULocale locale) {
        Map<String, String> row = new LinkedHashMap<>();
        DecimalFormatSymbols usual = moneySymbols(locale, "XTS");
        add(row, "standard", IcuPattern.of(locale, NumberFormat.CURRENCYSTYLE), usual);
        add(row, "accounting", IcuPattern.of(locale, NumberFormat.ACCOUNTINGCURRENCYSTYLE), usual);
        CurrencyData.CurrencyDisplayInfo currencies = CurrencyData.provider.getInstance(locale, true);
        for (String code : CurrencyFactsGenerator.CODES) {
            CurrencyData.CurrencyFormatInfo own = currencies.getFormatInfo(code);
            if (own != null) {
                add(row, code, new IcuPattern(locale, own.currencyPattern), moneySymbols(locale, code));
            }
        }
        return row;
    }

    private static DecimalFormatSymbols moneySymbols(ULocale locale, String code) {
        return DecimalFormatSymbols.getInstance(locale.setKeywordValue("currency", code));
    }

    private static void add(Map<String, String> row, String name, IcuPattern pattern, DecimalFormatSymbols symbols) {
        pattern.addTo(row, name);
        if (!symbols.getMonetaryDecimalSeparatorString().equals(symbols.getDecimalSeparatorString())) {
            row.put(name + ".point", symbols.getMonetaryDecimalSeparatorString());
        }
        if (!symbols.getMonetaryGroupingSeparatorString().equals(symbols.getGroupingSeparatorString())) {
            row.put(name + ".group", symbols.getMonetaryGroupingSeparatorString());
        }
    }
}
