package dev.numerals.bench;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.util.Currency;
import dev.numerals.Format;
import java.math.BigDecimal;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The everyday formats of reports, on BigDecimals. Both formatters must write the same text. */
@State(Scope.Thread)
public class Reports {
    @Param({"currency=USD", "currency=EUR locale=de", "places=3 min_places=1 group", "places=2 locale=fr"})
    public String style;

    private final BigDecimal[] decimals = Inputs.decimals();
    private int turn;
    private Format ours;
    private LocalizedNumberFormatter icu;

    @Setup
    public void makeFormatters() {
        ours = Format.of(style);
        icu = switch (style) {
            case "currency=USD" -> NumberFormatter.withLocale(Locale.US).unit(Currency.getInstance("USD"));
            case "currency=EUR locale=de" ->
                NumberFormatter.withLocale(Locale.GERMANY).unit(Currency.getInstance("EUR"));
            case "places=2 locale=fr" ->
                NumberFormatter.withLocale(Locale.FRANCE).precision(Precision.fixedFraction(2));
            default -> NumberFormatter.withLocale(Locale.US).precision(Precision.minMaxFraction(1, 3));
        };
        for (BigDecimal value : decimals) {
            if (!ours.write(value).equals(icu.format(value).toString())) {
                throw new IllegalStateException("The work differs on " + value);
            }
        }
    }

    @Benchmark
    public String ours() {
        return ours.write(decimals[turn++ & (Inputs.COUNT - 1)]);
    }

    @Benchmark
    public String icu() {
        return icu.format(decimals[turn++ & (Inputs.COUNT - 1)]).toString();
    }
}
