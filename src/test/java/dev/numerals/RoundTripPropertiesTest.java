package dev.numerals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.NumeralException.Kind;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class RoundTripPropertiesTest {
    @Property(seed = "1", tries = 3000)
    void floatsReadBackInEveryBaseAndMode(@ForAll Random random) {
        Rounding mode = Samples.anyMode(random);
        // Under up05 only its exact value reads as an even float, and in an odd base that never ends.
        int base = mode == Rounding.UP05 ? 2 * random.nextInt(1, 19) : random.nextInt(2, 37);
        Format format = Format.DEFAULT.base(base).rounding(mode);
        Double wide = Samples.anyDouble(random);
        Float narrow = Samples.anyFloat(random);
        assertThat(format.read(format.write(wide), NumberType.DOUBLE)).isEqualTo(wide);
        assertThat(format.read(format.write(narrow), NumberType.REAL)).isEqualTo(narrow);
    }

    @Property(seed = "2", tries = 12_000)
    void anyFormatRoundTripsOrIsRefusedForAClash(@ForAll Random random) {
        Optional<Format> made = formatOrClash(RandomFormats.exact(random));
        Statistics.label("format")
                .collect(made.isPresent())
                .coverage(formats -> formats.check(true).percentage(share -> share > 50));
        made.ifPresent(format -> {
            assertThat(Format.of(format.toString())).isEqualTo(format);
            assertRoundTrip(format, Samples.anyRational(random), NumberType.RATIONAL);
            assertRoundTrip(format, Rational.of(random.nextInt(-20_000, 20_000), 1000), NumberType.RATIONAL);
            assertRoundTrip(format, random.nextLong() >> random.nextInt(64), NumberType.BIGINT);
            assertRoundTrip(format, Samples.oneOf(random, Double.NaN, 1 / 0.0, -1 / 0.0, 0.0, -0.0), NumberType.DOUBLE);
            // Under a directed mode, free's rounded digits may fall to the next float.
            if (!format.toString().contains("free")) {
                assertRoundTrip(format, Samples.anyDouble(random), NumberType.DOUBLE);
            }
        });
    }

    @Property(seed = "3", tries = 8000)
    void roundedTextReadsAsTheValueThatRoundGives(@ForAll Random random) {
        formatOrClash(RandomFormats.rounding(random)).ifPresent(format -> {
            Number value = Samples.oneOf(
                    random,
                    Samples.anyDecimal(random, 12, 8),
                    Samples.anyDecimal(random, 12, 8).doubleValue(),
                    Samples.anyRational(random));
            textOrRefusal(format, value).ifPresent(text -> {
                if (isAmbiguous(format, text)) {
                    return;
                }
                Rational shown = format.read(text, NumberType.RATIONAL);
                exactDecimal(shown)
                        .ifPresent(decimal -> assertThat(format.round(value))
                                .as("%s under %s shows %s", value, format, text)
                                .isEqualByComparingTo(decimal));
            });
        });
    }

    private static Optional<BigDecimal> exactDecimal(Rational value) {
        try {
            return Optional.of(new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator())));
        } catch (ArithmeticException endless) {
            return Optional.empty();
        }
    }

    private static <T extends Number> void assertRoundTrip(Format format, T value, NumberType<T> type) {
        textOrRefusal(format, value).ifPresent(text -> {
            if (!isAmbiguous(format, text)) {
                assertThat(format.tryRead(text, type))
                        .as("%s under [%s] shows [%s]; %s", value, format, text, format.error(text, type))
                        .contains(value);
            }
        });
    }

    /** The one exception to the round trip: lenient, with no marks given, refuses 1.234 whoever wrote it. */
    private static boolean isAmbiguous(Format format, String text) {
        return format.toString().contains("lenient")
                && format.error(text, NumberType.RATIONAL).orElse("").contains("the mark is ambiguous");
    }

    private static Optional<Format> formatOrClash(String words) {
        try {
            return Optional.of(Format.of(words));
        } catch (NumeralException refusal) {
            assertThat(refusal.kind()).isEqualTo(Kind.FORMAT);
            assertThat(refusal.getMessage())
                    .containsAnyOf("clashes with", "cannot be blank", "exactly one character", "usual digits", "twice");
            return Optional.empty();
        }
    }

    private static Optional<String> textOrRefusal(Format format, Number value) {
        try {
            return Optional.of(format.write(value));
        } catch (NumeralException refusal) {
            assertThat(refusal.getMessage())
                    .as("under %s", format)
                    .containsAnyOf(
                            "repeat=none", "round=none", "would read as a number", "block longer than the limit");
            return Optional.empty();
        }
    }
}
