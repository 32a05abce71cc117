package dev.numerals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class NumberTypesTest {
    private static final NumberType<Long> CENTS = NumberType.DECIMAL.map(
            "cents", amount -> amount.movePointRight(2).longValueExact(), cents -> BigDecimal.valueOf(cents, 2));

    @Test
    void aCallersTypeIsReadWrittenAndConvertedTo() {
        assertThat(Format.of("lenient").read("$12.30", CENTS)).isEqualTo(1230);
        assertThat(Format.of("free").write(1230L, CENTS)).isEqualTo("12.30");
        assertThat(Format.DEFAULT.convert(0.1, CENTS)).isEqualTo(10);
    }

    @Test
    void whatACallersTypeCannotHoldIsARangeError() {
        assertThat(Format.DEFAULT.tryRead("0.001", CENTS)).isEmpty();
        assertThat(Format.DEFAULT.error("0.001", CENTS).orElseThrow()).startsWith("cannot read \"0.001\" as cents: ");
        assertThatThrownBy(() -> Format.DEFAULT.convert(0.001, CENTS))
                .isInstanceOfSatisfying(
                        NumeralException.class, e -> assertThat(e.kind()).isEqualTo(NumeralException.Kind.RANGE));
    }

    @Test
    void aRationalIsInLowestTermsAndRoundsOnceToAFloat() {
        assertThat(Rational.of(4, -6))
                .isEqualTo(Rational.of(-2, 3))
                .hasToString("-2/3")
                .isLessThan(Rational.of(-1, 2));
        assertThat(Rational.of(-7, 2).longValue()).isEqualTo(-3);
        assertThat(Rational.of(1, 3).floatValue()).isEqualTo(1f / 3);
        // Each side alone overflows a double.
        BigInteger huge = BigInteger.TEN.pow(400);
        assertThat(Rational.of(huge.add(BigInteger.ONE), huge.multiply(BigInteger.valueOf(3)))
                        .doubleValue())
                .isEqualTo(1.0 / 3);
        assertThat(Rational.of(huge, BigInteger.ONE).doubleValue()).isInfinite();
        assertThatThrownBy(() -> Rational.of(1, 0)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aQuadHoldsMoreThanADouble() throws IOException, ClassNotFoundException {
        BinaryFloat quad = Format.DEFAULT.read("9007199254740993.5", NumberType.QUAD);
        assertThat(quad).hasToString("9007199254740993.5");
        assertThat(quad.longValue()).isEqualTo(9007199254740993L);
        assertThat(quad.doubleValue()).isEqualTo(9007199254740994.0);
        assertThat(quad.intValue()).isEqualTo(Integer.MAX_VALUE);
        assertThat(Format.DEFAULT.read("-inf", NumberType.HALF).isFinite()).isFalse();

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(quad);
        }
        assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .isEqualTo(quad);
    }
}
