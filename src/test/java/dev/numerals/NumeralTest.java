package dev.numerals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NumeralTest {
    @Example
    void aQuotientHasItsEarliestAndShortestBlock() {
        Numeral numeral = Numeral.of(Rational.of(-100, 7), 10);
        assertThat(numeral.digits()).containsExactly(1, 4, 2, 8, 5, 7);
        assertThat(numeral.point()).isEqualTo(2);
        assertThat(numeral.period()).isEqualTo(6);
        assertThat(numeral.isNegative()).isTrue();
        assertThat(numeral.isExact()).isTrue();
    }

    @Example
    void exactDigitsAreBroughtIntoTheirShortestForm() {
        assertThat(Numeral.exact(10, false, new int[] {0, 9, 9}, 1, 2)).isEqualTo(Numeral.of(Rational.of(1, 1), 10));
        assertThat(Numeral.exact(60, false, new int[] {1, 30, 0}, 1, 0).digits())
                .containsExactly(1, 30);
        assertThat(Numeral.exact(2, true, new int[0], 7, 0)).isEqualTo(Numeral.of(Rational.of(0, 1), 2));
    }

    @Example
    void anApproximateNumeralKeepsItsZerosAndLimitsWhatIsWritten() {
        Numeral read = Format.of("input=approx").readNumeral("1.50");
        assertThat(read).isEqualTo(Numeral.approximate(10, false, new int[] {1, 5, 0}, 1));
        assertThat(read).isNotEqualTo(Format.DEFAULT.readNumeral("1.50"));
        assertThat(Format.of("free").write(read)).isEqualTo("1.50");
        assertThat(Format.of("precision=6 insignificant=?").write(read)).isEqualTo("1.500??");
    }

    @Example
    void digitsOutsideTheBaseAreRefused() {
        assertThatThrownBy(() -> Numeral.exact(8, false, new int[] {8}, 1, 0)).isInstanceOf(NumeralException.class);
        assertThatThrownBy(() -> Numeral.exact(8, false, new int[] {1}, 1, 2)).isInstanceOf(NumeralException.class);
        assertThatThrownBy(() -> Numeral.of(Rational.of(1, 2), 1)).isInstanceOf(NumeralException.class);
    }

    @Property(seed = "1", tries = 1000)
    void aQuotientSurvivesItsDigitsAndTheirText(@ForAll Random random) {
        Rational value = Samples.anyRational(random);
        int base = random.nextInt(2, 37);
        Numeral numeral = Numeral.of(value, base);
        Format format = Format.DEFAULT.base(base);
        assertThat(Numeral.exact(base, numeral.isNegative(), numeral.digits(), numeral.point(), numeral.period())
                        .toRational())
                .isEqualTo(value);
        assertThat(format.readNumeral(format.write(numeral))).isEqualTo(numeral);
    }
}
