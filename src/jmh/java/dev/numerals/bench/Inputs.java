package dev.numerals.bench;

import java.math.BigDecimal;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The values that every JMH benchmark cycles through: enough of them that no branch predictor learns them. */
final class Inputs {
    static final int COUNT = 1 << 14;

    private Inputs() {}

    /** Of either sign, from 0.1 to ten million, with all their bits random. */
    static double[] doubles() {
        Random random = new Random(1);
        return IntStream.range(0, COUNT)
                .mapToDouble(i -> (random.nextInt(4) == 0 ? -1 : 1) * Math.pow(10, random.nextDouble(-1, 7)))
                .toArray();
    }

    /** The same sizes, with four places, so that two places need rounding. */
    static BigDecimal[] decimals() {
        double[] sizes = doubles();
        return IntStream.range(0, COUNT)
                .mapToObj(i -> BigDecimal.valueOf(Math.round(sizes[i] * 10_000), 4))
                .toArray(BigDecimal[]::new);
    }

    static String[] texts(Function<Double, String> writer) {
        double[] values = doubles();
        return IntStream.range(0, COUNT).mapToObj(i -> writer.apply(values[i])).toArray(String[]::new);
    }
}
