package dev.numerals.bench;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.Notation;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.NumberFormatter.GroupingStrategy;
import com.ibm.icu.number.Precision;
import dev.numerals.Format;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Fixed, scientific and grouped writing. Each formatter is made once, and all three must write the same text. */
@State(Scope.Thread)
public class Writing {
    @Param({"fixed", "scientific", "grouped"})
    public String style;

    private final double[] doubles = Inputs.doubles();
    private final BigDecimal[] decimals = Inputs.decimals();
    private int turn;

    private Format ours;
    private LocalizedNumberFormatter icu;
    private DecimalFormat jdk;

    @Setup
    public void makeFormatters() {
        LocalizedNumberFormatter english = NumberFormatter.withLocale(Locale.US);
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.US);
        switch (style) {
            case "fixed" -> {
                ours = Format.of("fix places=2");
                icu = english.precision(Precision.fixedFraction(2)).grouping(GroupingStrategy.OFF);
                jdk = new DecimalFormat("0.00", symbols);
            }
            case "scientific" -> {
                ours = Format.of("sci precision=6 case=upper");
                icu = english.notation(Notation.scientific()).precision(Precision.fixedSignificantDigits(6));
                jdk = new DecimalFormat("0.00000E0", symbols);
            }
            default -> {
                ours = Format.of("fix places=2 group");
                icu = english.precision(Precision.fixedFraction(2));
                jdk = new DecimalFormat("#,##0.00", symbols);
            }
        }
        for (int i = 0; i < Inputs.COUNT; i++) {
            requireSame(ours.write(doubles[i]), icu.format(doubles[i]).toString(), jdk.format(doubles[i]));
            requireSame(ours.write(decimals[i]), icu.format(decimals[i]).toString(), jdk.format(decimals[i]));
        }
    }

    private static void requireSame(String ours, String icu, String jdk) {
        if (!ours.equals(icu) || !ours.equals(jdk)) {
            throw new IllegalStateException("The work differs: " + ours + ", " + icu + ", " + jdk);
        }
    }

    private int next() {
        return turn++ & (Inputs.COUNT - 1);
    }

    @Benchmark
    public String doubleOurs() {
        return ours.write(doubles[next()]);
    }

    @Benchmark
    public String doubleIcu() {
        return icu.format(doubles[next()]).toString();
    }

    @Benchmark
    public String doubleJdk() {
        return jdk.format(doubles[next()]);
    }

    @Benchmark
    public String decimalOurs() {
        return ours.write(decimals[next()]);
    }

    @Benchmark
    public String decimalIcu() {
        return icu.format(decimals[next()]).toString();
    }

    @Benchmark
    public String decimalJdk() {
        return jdk.format(decimals[next()]);
    }
}
