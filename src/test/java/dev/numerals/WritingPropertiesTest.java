package dev.numerals;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WritingPropertiesTest {
    private static Format rounding(Rounding mode) {
        return Format.DEFAULT.rounding(mode);
    }

    @Property(seed = "1", tries = 1000)
    void floatsAreShortestAndClosestInEveryMode(@ForAll Random random) {
        boolean single = random.nextInt(3) == 0;
        double value = single ? Samples.anyFloat(random) : Samples.anyDouble(random);
        Rounding mode = Samples.anyMode(random);
        Assume.that(value != 0);
        String text =
                single ? rounding(mode).write((float) value) : rounding(mode).write(value);
        assertThat(new BigDecimal(text))
                .as("%s under %s", value, mode)
                .isEqualByComparingTo(Oracle.shortest(value, mode, single));
    }

    @Property(seed = "2", tries = 4000)
    void decimalsRoundAsBigDecimalDoes(@ForAll Random random) {
        BigDecimal value = Samples.anyDecimal(random, 30, 20);
        Rounding mode = Samples.anyMode(random);
        int places = random.nextInt(-5, 22);
        BigDecimal expected = Oracle.toPlaces(value, places, mode);
        Format fixed = rounding(mode).places(places);
        assertThat(fixed.write(value))
                .isEqualTo(expected.setScale(Math.max(0, places)).toPlainString());
        assertThat(fixed.round(value)).isEqualTo(expected.setScale(Math.max(0, places)));

        int digits = random.nextInt(1, 25);
        if (value.signum() != 0) {
            assertThat(rounding(mode).with("sci").precision(digits).write(value))
                    .isEqualTo(scientific(Oracle.toDigits(value, digits, mode)));
        }
    }

    @Property(seed = "3", tries = 1500)
    void floatsRoundFromTheStoredValueAndKeepAReportsPlaces(@ForAll Random random) {
        boolean single = random.nextInt(3) == 0;
        double value = single ? Samples.anyFloat(random) : Samples.anyDouble(random);
        Assume.that(value != 0);
        Number boxed = single ? (Number) (float) value : (Number) value;
        Rounding mode = Samples.anyMode(random);
        BigDecimal exact = new BigDecimal(value);
        int held = Oracle.significantDigits(value, single);

        int digits = random.nextInt(1, 22);
        Format sci = rounding(mode).mode(Mode.SCIENTIFIC);
        assertThat(sci.precision(digits).write(boxed))
                .isEqualTo(scientific(Oracle.toDigits(exact, Math.min(digits, held), mode)));
        assertThat(sci.free().write(boxed)).isEqualTo(scientific(Oracle.toDigits(exact, held, mode)));
        assertThat(sci.precision(digits).input(Input.EXACT).write(boxed))
                .isEqualTo(scientific(Oracle.toDigits(exact, digits, mode)));

        int places = random.nextInt(0, 20);
        boolean tooMany = places > 15 && exact.precision() - exact.scale() + places > held;
        BigDecimal expected = tooMany ? Oracle.toDigits(exact, held, mode) : Oracle.toPlaces(exact, places, mode);
        assertThat(rounding(mode).places(places).write(boxed)).isEqualTo(expected.toPlainString());
    }

    @Property(seed = "4", tries = 1000)
    void inputShortRoundsTheShortestDecimal(@ForAll Random random) {
        double value = Samples.anyDecimal(random, 15, 8).doubleValue();
        Assume.that(value != 0);
        Rounding mode = Samples.anyMode(random);
        int places = random.nextInt(0, 6);
        assertThat(rounding(mode).input(Input.SHORT).places(places).write(value))
                .isEqualTo(Oracle.toPlaces(Oracle.shortest(value, Rounding.HALF_EVEN, false), places, mode)
                        .toPlainString());
    }

    @Property(seed = "5", tries = 1000)
    void integersInAnyBaseAgreeWithBigInteger(@ForAll Random random) {
        BigInteger value =
                new BigInteger(random.nextInt(1, 2000), random).multiply(BigInteger.valueOf(random.nextInt()));
        int base = random.nextInt(2, 37);
        assertThat(Format.DEFAULT.base(base).write(value))
                .isEqualTo(value.toString(base).toUpperCase(Locale.ROOT));
    }

    @Property(seed = "6", tries = 2000)
    void repeatsAgreeWithLongDivision(@ForAll Random random) {
        int numerator = random.nextInt(100_000);
        int denominator = random.nextInt(1, 3000);
        int base = random.nextInt(2, 37);
        StringBuilder digits = new StringBuilder();
        Map<Integer, Integer> seen = new HashMap<>();
        int rest = numerator % denominator;
        for (; rest != 0 && seen.putIfAbsent(rest, digits.length()) == null; rest = rest * base % denominator) {
            digits.append(Character.forDigit(rest * base / denominator, base));
        }
        if (rest != 0) {
            digits.insert((int) seen.get(rest), '<').append('>');
        }
        assertThat(Format.of("fix repeat=brackets case=lower").base(base).write(Rational.of(numerator, denominator)))
                .isEqualTo(Integer.toString(numerator / denominator, base) + (digits.isEmpty() ? "" : "." + digits));
    }

    @Property(seed = "7", tries = 2000)
    void stepsGiveTheNearestMultiple(@ForAll Random random) {
        BigDecimal value = Samples.anyDecimal(random, 10, 5);
        BigDecimal step = new BigDecimal(Samples.oneOf(random, "0.05", "0.25", "0.5", "0.010", "2", "25", "0.004"));
        Rounding mode = Samples.anyMode(random);
        assertThat(rounding(mode).step(step).write(value))
                .isEqualTo(Oracle.toPlaces(value.divide(step), 0, mode)
                        .multiply(step)
                        .toPlainString());
    }

    @Property(seed = "8", tries = 2000)
    void hexbinAgreesWithTheJdkBothWays(@ForAll Random random) {
        double value = Samples.anyDouble(random);
        Format hexbin = Format.of("hexbin");
        assertThat(Double.valueOf(hexbin.write(value))).isEqualTo(Double.valueOf(value));
        assertThat(hexbin.read(Double.toHexString(value), NumberType.DOUBLE)).isEqualTo(Double.valueOf(value));
    }

    private static String scientific(BigDecimal value) {
        int exponent = value.precision() - value.scale() - 1;
        return new BigDecimal(value.unscaledValue(), value.precision() - 1).toPlainString() + "e" + exponent;
    }
}
