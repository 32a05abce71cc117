package dev.numerals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.random.RandomGenerator;

/** Random numbers that crowd around the places where conversion goes wrong. */
public final class Samples {
    private Samples() {}

    /** Finite, of either sign, and now and then zero. */
    public static double anyDouble(RandomGenerator random) {
        double size = switch (random.nextInt(9)) {
            case 0 -> near(Math.scalb(1.0, random.nextInt(-1074, 1024)), random);
            case 1 -> near(Double.parseDouble("1e" + random.nextInt(-323, 309)), random);
            case 2 -> Double.longBitsToDouble(random.nextLong(1L << random.nextInt(1, 53)));
            // Exact ties in decimal.
            case 3 -> Math.scalb((double) random.nextInt(1 << 20), -random.nextInt(12));
            case 4 -> near(anyDecimal(random, 17, 12).abs().doubleValue(), random);
            case 5 -> Double.parseDouble(random.nextInt(1, 1000) + "e" + random.nextInt(-30, 30));
            case 6 -> random.nextDouble() * Math.pow(10, random.nextInt(-8, 20));
            default -> Double.longBitsToDouble(random.nextLong(Double.doubleToLongBits(Double.MAX_VALUE) + 1));
        };
        return random.nextBoolean() ? size : -size;
    }

    public static float anyFloat(RandomGenerator random) {
        float size = switch (random.nextInt(4)) {
            case 0 -> Math.scalb(1f, random.nextInt(-149, 128));
            case 1 -> Float.intBitsToFloat(random.nextInt(1 << random.nextInt(1, 24)));
            case 2 -> anyDecimal(random, 8, 8).abs().floatValue();
            default -> Float.intBitsToFloat(random.nextInt(Float.floatToIntBits(Float.MAX_VALUE) + 1));
        };
        return random.nextBoolean() ? size : -size;
    }

    /** With runs of nines, zeros and fives, for carries and ties. */
    public static BigDecimal anyDecimal(RandomGenerator random, int mostDigits, int mostScale) {
        StringBuilder digits = new StringBuilder();
        int length = random.nextInt(1, mostDigits + 1);
        while (digits.length() < length) {
            int kind = random.nextInt(8);
            String digit = kind == 0 ? "9" : kind == 1 ? "0" : kind == 2 ? "5" : Integer.toString(random.nextInt(10));
            digits.append(digit.repeat(kind < 2 ? random.nextInt(1, length + 1) : 1));
        }
        digits.setLength(length);
        BigDecimal size =
                new BigDecimal(new BigInteger(digits.toString()), random.nextInt(-mostScale / 2, mostScale + 1));
        return random.nextBoolean() ? size : size.negate();
    }

    public static Rational anyRational(RandomGenerator random) {
        long numerator = random.nextLong(-999_999_999, 1_000_000_000) >> random.nextInt(30);
        return Rational.of(numerator, random.nextInt(1, 200) * oneOf(random, 1L, 10L, 100L));
    }

    /** One of the eight modes that round. */
    public static Rounding anyMode(RandomGenerator random) {
        Rounding mode = oneOf(random, Rounding.values());
        return mode == Rounding.NONE ? Rounding.HALF_EVEN : mode;
    }

    @SafeVarargs
    public static <T> T oneOf(RandomGenerator random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static double near(double value, RandomGenerator random) {
        long bits = Double.doubleToLongBits(value) + random.nextInt(-1, 2);
        return Double.longBitsToDouble(Math.max(0, bits));
    }
}
