package dev.numerals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.numerals.internal.format.Vocabulary;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTest {
    @Test
    void fluentMethodsMeanTheirWords() {
        Format d = Format.DEFAULT;
        assertThat(d.mode(Mode.FIXED)
                        .places(2)
                        .point(",")
                        .group(" ")
                        .grouping(3, 2)
                        .sign(SignStyle.PARENS))
                .isEqualTo(Format.of("fix places=2 point=, group=\" \" grouping=3,2 sign=parens"))
                .hasSameHashCodeAs(Format.of("sign=parens grouping=3,2 group=\" \" comma places=2 fixed"));
        assertThat(d.precision(3)
                        .rounding(Rounding.UP05)
                        .inputRounding(Rounding.FLOOR)
                        .input(Input.SHORT)
                        .base(8))
                .hasToString("precision=3 round=up05 input_round=floor input=short base=8");
        assertThat(d.prefix("$")
                        .suffix(" a")
                        .repeat(RepeatStyle.NONE)
                        .width(9)
                        .fill("*")
                        .align(Alignment.LEFT))
                .hasToString("prefix=$ suffix=\" a\" repeat=none width=9 fill=* align=left");
        assertThat(d.free()
                        .locale(Locale.GERMANY)
                        .percent()
                        .notation("html")
                        .lenient()
                        .zeroPad(4))
                .hasToString("free locale=de-DE width=4 fill=0 align=internal percent notation=html lenient");
        assertThat(d.shortest().group().compact()).hasToString("short group compact");
        assertThat(d.step(new BigDecimal("0.05")).alphabet("ab")).hasToString("step=0.05 alphabet=ab");
        assertThat(d.implied(2).sign(SignStyle.PACKED).zeroPad(8).maxWidth(8))
                .isEqualTo(Format.of("implied=2 sign=packed zero_pad=8 max_width=8"));
        assertThat(d.implied(Currency.getInstance("KWD")).sign(SignStyle.TRAILING_ALWAYS))
                .isEqualTo(Format.of("implied=kwd sign=trailing_always"))
                .hasToString("sign=trailing_always implied=KWD");
        assertThat(d.maxDenominator(9)).hasToString("max_denominator=9");
    }

    @ParameterizedTest
    @CsvSource({
        "GENERAL, gen",
        "FIXED, fix",
        "SIGNIFICANT, sig",
        "SCIENTIFIC, sci",
        "ENGINEERING, eng",
        "FRACTION, fraction",
        "MIXED, mixed"
    })
    void everyModeHasItsWord(Mode mode, String word) {
        assertThat(Format.DEFAULT.mode(mode)).hasToString(word);
    }

    @Test
    void aJavaLocaleCountsForWhatCldrKnowsOfIt() {
        assertThat(Format.DEFAULT.locale(Locale.ROOT).write(1234.5)).isEqualTo("1,234.5");
        assertThat(Format.DEFAULT
                        .locale(Locale.forLanguageTag("ca-ES-valencia"))
                        .write(1234.5))
                .isEqualTo("1.234,5");
        assertThat(Format.DEFAULT
                        .locale(Locale.forLanguageTag("ar-EG-u-ca-coptic-nu-latn"))
                        .write(12))
                .isEqualTo("12");
    }

    @Test
    void setTakesOneWordAndWriteTakesNoNull() {
        assertThatThrownBy(() -> Format.DEFAULT.set("percent prefix", "x")).isInstanceOf(NumeralException.class);
        assertThatThrownBy(() -> Format.DEFAULT.write((Number) null)).isInstanceOf(NullPointerException.class);
    }

    @Test
    void aSymbolIsNeverTakenForWords() {
        Format format = Format.DEFAULT.suffix("\" base=2 \"x");
        assertThat(format.write(5)).isEqualTo("5\" base=2 \"x");
        assertThat(Format.of(format.toString())).isEqualTo(format);
    }

    @Test
    void theFloatZeroKeepsItsSignOnlyAtUnlimitedPrecision() {
        assertThat(Format.DEFAULT.write(-0.0)).isEqualTo("-0");
        assertThat(Format.of("free").write(-0f)).isEqualTo("-0");
        assertThat(Format.of("places=1").write(-0.0)).isEqualTo("0.0");
        assertThat(Format.of("places=1 negative_zero").write(-0.0)).isEqualTo("-0.0");
    }

    @Test
    void aRefusalAppendsNothing() throws IOException {
        StringBuilder out = Format.of("code").writeTo(Rational.of(1, 4), new StringBuilder("x="));
        assertThatThrownBy(() -> Format.of("code").writeTo(Rational.of(1, 3), out))
                .isInstanceOf(NumeralException.class);
        assertThat(out).hasToString("x=0.25");
    }

    @Test
    void aBuilderNeedsNoCheckedException() {
        assertThat(Format.of("places=2").appendTo(7, new StringBuilder("x="))).hasToString("x=7.00");
    }

    @Test
    void aRefusalGivesItsPositionInCodePoints() {
        assertThat(Stream.<ThrowingCallable>of(
                                () -> Format.DEFAULT.read("𝟏𝟐x", NumberType.DOUBLE),
                                () -> Format.DEFAULT.readNumeral("1,5"),
                                () -> Format.of("fix gruop"),
                                () -> Format.DEFAULT.read("1e999", NumberType.DOUBLE))
                        .map(call -> catchThrowableOfType(NumeralException.class, call)
                                .position()))
                .containsExactly(OptionalInt.of(3), OptionalInt.of(2), OptionalInt.of(5), OptionalInt.empty());
    }

    @Test
    void roundingModesConvertToTheJdksAndBack() {
        for (RoundingMode mode : RoundingMode.values()) {
            assertThat(Rounding.of(mode).toRoundingMode()).contains(mode);
            BigDecimal value = new BigDecimal(mode == RoundingMode.UNNECESSARY ? "-3.0" : "-2.5");
            assertThat(Format.DEFAULT.places(0).rounding(Rounding.of(mode)).round(value))
                    .isEqualTo(value.setScale(0, mode));
        }
        assertThat(Rounding.UP05.toRoundingMode()).isEmpty();
    }

    @Test
    void everyConstantOfTheApiIsAValueOfItsWord() {
        Map.<String, Enum<?>[]>of(
                        "round",
                        Rounding.values(),
                        "input",
                        Input.values(),
                        "sign",
                        SignStyle.values(),
                        "repeat",
                        RepeatStyle.values(),
                        "align",
                        Alignment.values())
                .forEach((word, constants) -> assertThat(
                                Vocabulary.all().stream().filter(entry -> entry.startsWith(word + "=")))
                        .containsExactlyInAnyOrderElementsOf(Arrays.stream(constants)
                                .map(constant -> word + "=" + constant.name().toLowerCase(Locale.ROOT))
                                .toList()));
    }

    @Test
    void anUnknownNumberClassIsNotPassedThroughADouble() {
        assertThatThrownBy(() -> Format.DEFAULT.write(new AtomicLong(Long.MAX_VALUE)))
                .hasMessageContaining("NumberType.map");
    }

    @Test
    void aContextRoundsWhatDoesNotEndAndKeepsAHugeExponent() {
        assertThat(Format.DEFAULT.readDecimal("2/3", new MathContext(3))).isEqualTo("0.667");
        assertThat(Format.DEFAULT.readDecimal("1.25e999999998", new MathContext(2)))
                .isEqualTo("1.3e999999998");
        assertThat(Format.of("lenient").readDecimal("n/a", MathContext.DECIMAL32))
                .isNull();
        assertThatThrownBy(() -> Format.DEFAULT.readDecimal("2/3", MathContext.UNLIMITED))
                .isInstanceOfSatisfying(
                        NumeralException.class, e -> assertThat(e.kind()).isEqualTo(NumeralException.Kind.RANGE));
    }

    @Test
    void threadsShareFormatsWhileTheCacheTurnsOver() {
        assertThat(IntStream.range(0, 20_000).parallel().filter(i -> {
                    String written = Format.of("fix places=" + i % 7 + " suffix=x" + i % 1500)
                            .write(i);
                    return !written.equals(BigDecimal.valueOf(i).setScale(i % 7) + "x" + i % 1500);
                }))
                .isEmpty();
    }

    /** PostgreSQL's text cannot hold U+0000, so this is in no case file. */
    @Test
    void anAffixWithANulReadsBackInALocalesLayout() {
        Format format = Format.of("compact=locale prefix=\0a suffix=g\0");
        assertThat(format.write(1500)).isEqualTo("\0a1.5Kg\0");
        assertThat(format.tryRead("\0a1.5Kg\0", NumberType.BIGINT)).contains(1500L);
    }
}
