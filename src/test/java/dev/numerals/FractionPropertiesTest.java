package dev.numerals;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FractionPropertiesTest {
    private static final String[] UNITS = {"", "relative", "%", "places", "digits", "bits", "ulps", "epsilon"};

    /** A tolerance, with its meaning worked out in plain fractions. */
    private record Reach(BigDecimal amount, String unit) {
        static Reach any(Random random) {
            String unit = Samples.oneOf(random, UNITS);
            BigDecimal amount = switch (unit) {
                case "places", "digits" -> BigDecimal.valueOf(random.nextInt(1, 5));
                case "bits" -> BigDecimal.valueOf(random.nextInt(1, 14));
                case "ulps", "epsilon" -> BigDecimal.valueOf(random.nextInt(1, 100), -random.nextInt(10, 15));
                default -> BigDecimal.valueOf(random.nextInt(0, 30), random.nextInt(1, 6));
            };
            return new Reach(amount, unit);
        }

        Tolerance tolerance() {
            return Tolerance.of(amount + " " + unit);
        }

        boolean holds(Rational a, Rational b) {
            if (a.equals(b)) {
                return true;
            }
            Rational larger = abs(a).compareTo(abs(b)) > 0 ? abs(a) : abs(b);
            Rational size = exact(amount);
            Rational half = Rational.of(1, 2);
            Rational allowed = switch (unit) {
                case "relative" -> times(size, larger);
                case "%" -> times(times(size, larger), Rational.of(1, 100));
                case "places" -> times(half, power(10, -amount.intValue()));
                case "digits" -> times(half, power(10, order(larger, 10) - amount.intValue()));
                case "bits" -> times(half, power(2, order(larger, 2) - amount.intValue()));
                case "ulps" -> times(size, power(2, order(larger, 2) - 53));
                case "epsilon" -> times(times(size, larger), power(2, -52));
                default -> size;
            };
            return distance(a, b).compareTo(allowed) <= 0;
        }
    }

    @Property(seed = "1", tries = 3000)
    void compareAgreesWithTheDefinitions(@ForAll Random random) {
        Reach reach = Reach.any(random);
        BigDecimal a = Samples.anyDecimal(random, 5, 4);
        BigDecimal b = a.add(BigDecimal.valueOf(random.nextInt(-10, 11), random.nextInt(0, 6)));
        assertThat(reach.tolerance().compare(a, b))
                .as("%s and %s within %s", a, b, reach)
                .isEqualTo(reach.holds(exact(a), exact(b)) ? 0 : a.compareTo(b));
    }

    @Property(seed = "2", tries = 2500)
    void rationalizeHasTheLeastDenominator(@ForAll Random random) {
        Reach reach = Reach.any(random);
        Rational value = random.nextInt(4) == 0
                ? Rational.of(1000 - random.nextInt(1, 8), Samples.oneOf(random, 1000, 8000, 10_000))
                : Rational.of(random.nextInt(-3000, 3000), random.nextInt(1, 500));
        Rational found = reach.tolerance().rationalize(value);
        assertThat(reach.holds(value, found)).as("%s within %s", value, reach).isTrue();
        for (long denominator = 1; denominator < found.denominator().longValue(); denominator++) {
            for (Rational neighbour : neighbours(value, denominator)) {
                assertThat(reach.holds(value, neighbour))
                        .as("%s beats %s for %s within %s", neighbour, found, value, reach)
                        .isFalse();
            }
        }
    }

    @Property(seed = "3", tries = 1500)
    void maxDenominatorGivesTheClosestFractionOrTheNextOneOnThatSide(@ForAll Random random) {
        Rational value = Rational.of(random.nextInt(-100_000, 100_000), random.nextInt(1, 20_000));
        int bound = random.nextInt(1, 120);
        Rational below = neighbours(value, 1)[0];
        Rational above = neighbours(value, 1)[1];
        for (int denominator = 2; denominator <= bound; denominator++) {
            Rational[] pair = neighbours(value, denominator);
            below = pair[0].compareTo(below) > 0 ? pair[0] : below;
            above = pair[1].compareTo(above) < 0 ? pair[1] : above;
        }
        Format format = Format.DEFAULT.maxDenominator(bound);
        assertThat(format.rounding(Rounding.FLOOR).convert(value, NumberType.RATIONAL))
                .isEqualTo(below);
        assertThat(format.rounding(Rounding.CEILING).convert(value, NumberType.RATIONAL))
                .isEqualTo(above);
        int nearer = distance(value, below).compareTo(distance(value, above));
        assertThat(format.read(format.write(value), NumberType.RATIONAL))
                .isIn(nearer <= 0 ? below : above, nearer >= 0 ? above : below);
    }

    @Property(seed = "5", tries = 1500)
    void maxDenominatorStartsFromTheValueThatAFloatStores(@ForAll Random random) {
        float value = random.nextFloat(1, 1 << random.nextInt(1, 26));
        Format format = Format.DEFAULT.maxDenominator(random.nextInt(1, 200)).rounding(Samples.anyMode(random));
        assertThat(format.write(value)).isEqualTo(format.write(new BigDecimal(value)));
    }

    @Property(seed = "6", tries = 1500)
    void aFloatConvertsToTheIntegerThatItStores(@ForAll Random random) {
        double value = Samples.anyDouble(random);
        Rounding mode = Samples.anyMode(random);
        assertThat(Format.DEFAULT.rounding(mode).convert(value, NumberType.INTEGER))
                .isEqualTo(Oracle.toPlaces(new BigDecimal(value), 0, mode).toBigInteger());
    }

    @Property(seed = "4", tries = 600)
    void aFloatConvertsToTheSimplestFractionThatRoundsToIt(@ForAll Random random) {
        float value = random.nextBoolean() ? random.nextFloat(0.01f, 100) : random.nextInt(1, 999) / 37f;
        Rational found = Format.DEFAULT.convert(value, NumberType.RATIONAL);
        assertThat(nearestFloat(found)).isEqualTo(value);
        for (long denominator = 1; denominator < found.denominator().longValue(); denominator++) {
            long numerator = Math.round((double) value * denominator);
            // Both fit a float exactly, and IEEE division rounds once.
            assertThat(numerator).isLessThan(1 << 24);
            assertThat((float) numerator / (float) denominator == value).isFalse();
        }
    }

    private static float nearestFloat(Rational value) {
        return Float.parseFloat(new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), new MathContext(60))
                .toString());
    }

    /** The fractions with this denominator that are next below and next above the value, or at it. */
    private static Rational[] neighbours(Rational value, long denominator) {
        long scaled = value.numerator().longValueExact() * denominator;
        long divisor = value.denominator().longValueExact();
        return new Rational[] {
            Rational.of(Math.floorDiv(scaled, divisor), denominator),
            Rational.of(-Math.floorDiv(-scaled, divisor), denominator)
        };
    }

    private static int order(Rational positive, int base) {
        int order = 0;
        while (power(base, order).compareTo(positive) <= 0) {
            order++;
        }
        while (power(base, order - 1).compareTo(positive) > 0) {
            order--;
        }
        return order;
    }

    private static Rational power(int base, int exponent) {
        BigInteger size = BigInteger.valueOf(base).pow(Math.abs(exponent));
        return exponent < 0 ? Rational.of(BigInteger.ONE, size) : Rational.of(size, BigInteger.ONE);
    }

    private static Rational exact(BigDecimal value) {
        return times(Rational.of(value.unscaledValue(), BigInteger.ONE), power(10, -value.scale()));
    }

    private static Rational times(Rational a, Rational b) {
        return Rational.of(
                a.numerator().multiply(b.numerator()), a.denominator().multiply(b.denominator()));
    }

    private static Rational abs(Rational value) {
        return Rational.of(value.numerator().abs(), value.denominator());
    }

    private static Rational distance(Rational a, Rational b) {
        return abs(Rational.of(
                a.numerator().multiply(b.denominator()).subtract(b.numerator().multiply(a.denominator())),
                a.denominator().multiply(b.denominator())));
    }
}
