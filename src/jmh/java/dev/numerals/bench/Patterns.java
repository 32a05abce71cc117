package dev.numerals.bench;

import dev.numerals.NumberPattern;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The two pattern dialects beside the JDK. Each is made once, and all must write the same text. */
@State(Scope.Thread)
public class Patterns {
    private final double[] doubles = Inputs.doubles();
    private final BigDecimal[] decimals = Inputs.decimals();
    private final NumberPattern excel = NumberPattern.excel("#,##0.00");
    private final NumberPattern dotnet = NumberPattern.dotnet("N2");

    private final DecimalFormat jdk = new DecimalFormat("#,##0.00", DecimalFormatSymbols.getInstance(Locale.US));
    private int turn;

    @Setup
    public void checkTheWork() {
        jdk.setRoundingMode(RoundingMode.HALF_UP);
        for (int i = 0; i < Inputs.COUNT; i++) {
            for (Number value : List.<Number>of(doubles[i], decimals[i])) {
                List<String> texts = List.of(excel.write(value), dotnet.write(value), jdk.format(value));
                if (texts.stream().distinct().count() > 1) {
                    throw new IllegalStateException("The work differs: " + texts);
                }
            }
        }
    }

    private int next() {
        return turn++ & (Inputs.COUNT - 1);
    }

    @Benchmark
    public String doubleExcel() {
        return excel.write(doubles[next()]);
    }

    @Benchmark
    public String doubleDotnet() {
        return dotnet.write(doubles[next()]);
    }

    @Benchmark
    public String doubleJdk() {
        return jdk.format(doubles[next()]);
    }

    @Benchmark
    public String decimalExcel() {
        return excel.write(decimals[next()]);
    }

    @Benchmark
    public String decimalDotnet() {
        return dotnet.write(decimals[next()]);
    }

    @Benchmark
    public String decimalJdk() {
        return jdk.format(decimals[next()]);
    }
}
