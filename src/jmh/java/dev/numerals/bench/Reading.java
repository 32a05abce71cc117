package dev.numerals.bench;

import dev.numerals.Format;
import dev.numerals.NumberType;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParseException;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Text to BigDecimal. DecimalFormat is told the exact pattern, while lenient reading must find it. */
@State(Scope.Thread)
public class Reading {
    @Param({"grouped", "accounting", "euro"})
    public String style;

    private String[] texts;
    private int turn;
    private Format ours;
    private DecimalFormat jdk;

    @Setup
    public void makeTexts() throws ParseException {
        ours = Format.of(style.equals("grouped") ? "group" : "lenient");
        jdk = switch (style) {
            case "grouped" -> new DecimalFormat("#,##0.00", DecimalFormatSymbols.getInstance(Locale.US));
            case "accounting" ->
                new DecimalFormat("$#,##0.00;($#,##0.00)", DecimalFormatSymbols.getInstance(Locale.US));
            default -> new DecimalFormat("#,##0.00 €", DecimalFormatSymbols.getInstance(Locale.GERMANY));
        };
        jdk.setParseBigDecimal(true);
        texts = Inputs.texts(jdk::format);
        for (String text : texts) {
            if (ours.read(text, NumberType.DECIMAL).compareTo((BigDecimal) jdk.parse(text)) != 0) {
                throw new IllegalStateException("The work differs on " + text);
            }
        }
    }

    @Benchmark
    public BigDecimal ours() {
        return ours.read(texts[turn++ & (Inputs.COUNT - 1)], NumberType.DECIMAL);
    }

    @Benchmark
    public Number jdk() throws ParseException {
        return jdk.parse(texts[turn++ & (Inputs.COUNT - 1)]);
    }
}
