package dev.numerals;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReadingPropertiesTest {
    @Property(seed = "1", tries = 6000)
    void floatsAreRoundedOnceInEveryMode(@ForAll Random random) {
        boolean single = random.nextInt(3) == 0;
        BigDecimal value = nearAFloat(random, single);
        Rounding mode = Samples.anyMode(random);
        double expected = Oracle.toFloat(value, mode, single);
        Format format = Format.DEFAULT.rounding(mode);
        Optional<Double> actual = single
                ? format.tryRead(value.toString(), NumberType.REAL).map(Float::doubleValue)
                : format.tryRead(value.toString(), NumberType.DOUBLE);
        assertThat(actual)
                .as("%s under %s", value, mode)
                .isEqualTo(Double.isInfinite(expected) ? Optional.empty() : Optional.of(expected));
    }

    /** A float, the tie above it, a hair off either, or any of those cut short. */
    private static BigDecimal nearAFloat(Random random, boolean single) {
        double base = single ? Samples.anyFloat(random) : Samples.anyDouble(random);
        if (random.nextInt(50) == 0) {
            base = single ? Float.MAX_VALUE : Double.MAX_VALUE;
        }
        BigDecimal ulp = new BigDecimal(single ? Math.ulp((float) base) : Math.ulp(base));
        BigDecimal value = new BigDecimal(base)
                .add(ulp.multiply(new BigDecimal(Samples.oneOf(random, "0", "0.5", "-0.5", "0.25", "1"))))
                .add(ulp.movePointLeft(30).multiply(BigDecimal.valueOf(random.nextInt(-1, 2))));
        return random.nextBoolean() ? value : value.round(new MathContext(random.nextInt(1, 21)));
    }

    @Property(seed = "2", tries = 3000)
    void decimalsKeepTheirDigitsOrRoundAsBigDecimalDoes(@ForAll Random random) {
        BigDecimal value = Samples.anyDecimal(random, 40, 30);
        String text = random.nextBoolean() ? value.toString() : value.toPlainString();
        assertThat(Format.DEFAULT.read(text, NumberType.DECIMAL)).isEqualTo(value.setScale(Math.max(0, value.scale())));

        Rounding mode = Samples.anyMode(random);
        int places = random.nextInt(0, 20);
        Format format = Format.DEFAULT.rounding(mode);
        assertThat(format.places(places).read(text, NumberType.DECIMAL))
                .isEqualTo(Oracle.toPlaces(value, places, mode));
        BigInteger whole = Oracle.toPlaces(value, 0, mode).toBigInteger();
        assertThat(format.read(text, NumberType.INTEGER)).isEqualTo(whole);
        assertThat(format.tryRead(text, NumberType.BIGINT))
                .isEqualTo(whole.bitLength() < 64 ? Optional.of(whole.longValue()) : Optional.empty());
        assertThat(Format.DEFAULT.tryRead(text, NumberType.INTEGER).isPresent())
                .isEqualTo(new BigDecimal(whole).compareTo(value) == 0);
    }

    @Property(seed = "3", tries = 2000)
    void aMathContextActsAsInBigDecimal(@ForAll Random random) {
        String text = Samples.anyDecimal(random, 40, 2000).toString();
        MathContext context = new MathContext(random.nextInt(0, 30), RoundingMode.valueOf(random.nextInt(7)));
        assertThat(Format.DEFAULT.readDecimal(text, context)).isEqualTo(new BigDecimal(text, context));
    }

    @Property(seed = "4", tries = 2000)
    void rationalsAreInLowestTerms(@ForAll Random random) {
        int base = random.nextInt(2, 37);
        BigInteger digits = BigInteger.valueOf(random.nextInt(1, 10_000))
                .multiply(BigInteger.valueOf(random.nextInt(2, 37)).pow(random.nextInt(40)));
        int denominator = random.nextInt(1, 5000);
        int exponent = random.nextInt(-40, 40);
        BigInteger top = digits.multiply(BigInteger.valueOf(base).pow(Math.max(0, exponent)));
        BigInteger bottom =
                BigInteger.valueOf(base).pow(Math.max(0, -exponent)).multiply(BigInteger.valueOf(denominator));
        String text = digits.toString(base) + "^" + exponent + "/" + Integer.toString(denominator, base);
        assertThat(Format.of("exponent=^").base(base).read(text, NumberType.RATIONAL))
                .hasToString(top.divide(top.gcd(bottom)) + "/" + bottom.divide(top.gcd(bottom)));
    }

    @Example
    void everyHalfReadsBackFromItsShortestText() {
        for (int bits = 1; bits < 0x7C00; bits++) {
            double value = bits < 0x400 ? Math.scalb(bits, -24) : Math.scalb((bits & 0x3FF) | 0x400, (bits >> 10) - 25);
            BinaryFloat half = Format.DEFAULT.read(new BigDecimal(value).toString(), NumberType.HALF);
            assertThat(half.doubleValue()).isEqualTo(value);
            assertThat(Format.DEFAULT.read(half.toString(), NumberType.HALF)).isEqualTo(half);
        }
    }

    @Property(seed = "5", tries = 1000)
    void binaryOf53BitsIsADoubleAwayFromItsBounds(@ForAll Random random) {
        String text = Samples.anyDecimal(random, 25, 250).toString();
        BinaryFloat read = Format.DEFAULT.read(text, NumberType.binary(53));
        double expected = Double.parseDouble(text);
        assertThat(read.doubleValue()).isEqualTo(expected);
        if (expected != 0) {
            assertThat(new BigDecimal(read.toString()))
                    .isEqualByComparingTo(Oracle.shortest(expected, Rounding.HALF_EVEN, false));
        }
    }
}
