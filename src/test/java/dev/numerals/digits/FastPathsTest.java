package dev.numerals.digits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.Input;
import dev.numerals.Rounding;
import dev.numerals.Samples;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Each fast path against the exact path. A path that always declined would pass, so the answers are counted too. */
class FastPathsTest {
    private static final int TRIES = Integer.getInteger("numerals.tries", 60_000);

    private final Random random = new Random(1);

    private Finite anyFloat() {
        return (Finite)
                (random.nextInt(4) == 0 ? Values.of(Samples.anyFloat(random)) : Values.of(Samples.anyDouble(random)));
    }

    private static DigitRule rule(Precision.Kind kind, int count, Rounding mode) {
        return new DigitRule(10, Precision.of(kind, count), mode, null, Input.STORED);
    }

    /** Whether the fast path answered. */
    private static boolean assertAgrees(Finite value, DigitRule rule) {
        SmallDecimal fast = FastRounder.round(value, rule);
        if (fast != null) {
            assertThat(show(fast.isZero() ? Digits.zero(fast.exponent()) : Digits.of(fast)))
                    .as(() -> value + " under " + rule)
                    .isEqualTo(show(Rounder.round(value, rule).digits(10)));
        }
        return fast != null;
    }

    private static String show(Digits digits) {
        return new String(digits.range(0, digits.count())) + "@" + digits.point() + "+" + digits.insignificant();
    }

    @Test
    void shortestOfRandomFloats() {
        for (int i = 0; i < TRIES; i++) {
            Rounding mode = Samples.oneOf(random, Rounding.HALF_EVEN, Rounding.HALF_UP, Rounding.HALF_DOWN);
            assertThat(assertAgrees(anyFloat(), rule(Precision.Kind.SHORT, 0, mode)))
                    .isTrue();
        }
    }

    @Test
    void shortestOfEveryPowerOfTwoEveryHalfAndTheLeastSubnormals() {
        DigitRule rule = DigitRule.DEFAULT;
        for (int exponent = -1074; exponent < 1024; exponent++) {
            assertThat(assertAgrees((Finite) Values.of(Math.scalb(1.0, exponent)), rule))
                    .isTrue();
        }
        for (int bits = 1; bits < 0x7C00; bits++) {
            assertThat(assertAgrees((Finite) FloatKind.HALF.decode(false, bits), rule))
                    .isTrue();
        }
        for (int bits = 1; bits < 2000; bits++) {
            assertThat(assertAgrees((Finite) FloatKind.DOUBLE.decode(false, bits), rule))
                    .isTrue();
            assertThat(assertAgrees((Finite) FloatKind.REAL.decode(false, bits), rule))
                    .isTrue();
        }
    }

    @Test
    void fixedPrecisionOfFloatsAndDecimals() {
        int answered = 0;
        for (int i = 0; i < 2 * TRIES; i++) {
            Finite value = i % 3 == 0 ? Values.of(Samples.anyDecimal(random, i % 2 == 0 ? 18 : 45, 40)) : anyFloat();
            DigitRule rule = random.nextBoolean()
                    ? rule(Precision.Kind.SIGNIFICANT, random.nextInt(1, 20), Samples.anyMode(random))
                    : new DigitRule(
                            10,
                            Precision.places(random.nextInt(-6, 20), random.nextBoolean()),
                            Samples.anyMode(random),
                            null,
                            Input.STORED);
            answered += assertAgrees(value, rule) ? 1 : 0;
        }
        assertThat(answered).isGreaterThan(TRIES);
    }

    @Test
    void decimalsToFloats() {
        int answered = 0;
        for (int i = 0; i < TRIES; i++) {
            FloatKind kind = Samples.oneOf(random, FloatKind.DOUBLE, FloatKind.DOUBLE, FloatKind.REAL, FloatKind.HALF);
            double near = kind.equals(FloatKind.DOUBLE) ? Samples.anyDouble(random) : Samples.anyFloat(random);
            double ulp = kind.equals(FloatKind.DOUBLE) ? Math.ulp(near) : Math.ulp((float) near);
            BigDecimal text = new BigDecimal(near)
                    .add(new BigDecimal(ulp).multiply(BigDecimal.valueOf(5L * random.nextInt(2), 1)))
                    .round(new MathContext(random.nextBoolean() ? 18 : random.nextInt(1, 19)));
            Rounding mode = Samples.anyMode(random);
            SmallDecimal value = (SmallDecimal) Values.of(text);
            Value fast = kind.roundFast(value, mode);
            if (fast != null) {
                answered++;
                assertThat(fast)
                        .as(() -> text + " under " + mode)
                        .hasToString(kind.round(value.exact(), mode).toString());
            }
        }
        assertThat(answered).isGreaterThan(TRIES * 99 / 100);
    }

    @Test
    void theLogarithmsAreExactOverTheirRanges() {
        for (int p = PowersOfTen.MIN; p <= PowersOfTen.MAX; p++) {
            int bits = BigInteger.TEN.pow(Math.abs(p)).bitLength();
            assertThat(PowersOfTen.log2(p)).isEqualTo(p < 0 ? -bits : bits - 1);
        }
        for (int q = -1200; q <= 1200; q++) {
            BigDecimal power = BigDecimal.valueOf(q < 0 ? 0.5 : 2).pow(Math.abs(q));
            BigDecimal threeQuarters = power.multiply(new BigDecimal("0.75"));
            assertThat(PowersOfTen.log10OfPowerOfTwo(q)).isEqualTo(power.precision() - power.scale() - 1);
            assertThat(PowersOfTen.log10OfThreeQuartersPowerOfTwo(q))
                    .isEqualTo(threeQuarters.precision() - threeQuarters.scale() - 1);
        }
    }
}
