package dev.numerals.fuzz;

import dev.numerals.Format;
import dev.numerals.NumberType;
import dev.numerals.NumeralException;
import dev.numerals.RandomFormats;
import java.util.Optional;
import java.util.function.Supplier;

/** What must hold for any input. */
final class Checks {
    private static final Format FRACTIONS = Format.of("mixed");

    /** How many answers have been checked. A refusal is none, so a target that refuses everything leaves this alone. */
    static long answersChecked;

    private Checks() {}

    /** Empty if the work is refused with one of our errors, whose message must be a single line. */
    static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.ofNullable(work.get());
        } catch (NumeralException refusal) {
            require(refusal.getMessage().lines().count() == 1, "the message has several lines", refusal);
            return Optional.empty();
        }
    }

    static void readAndAgain(Format format, String text) {
        attempt(() -> format.read(text, NumberType.DOUBLE));
        format.tryRead(text, NumberType.DOUBLE).ifPresent(value -> survives(format, value, NumberType.DOUBLE));
        format.tryRead(text, NumberType.RATIONAL).ifPresent(value -> {
            // Long expansions would take nearly all the time, and exercise no parser.
            boolean brief =
                    value.denominator().bitLength() <= 9 && value.numerator().bitLength() <= 200;
            survives(brief ? format : FRACTIONS, value, NumberType.RATIONAL);
        });
        format.tryRead(text, NumberType.BIGINT).ifPresent(value -> survives(format, value, NumberType.BIGINT));
    }

    static <T extends Number> void survives(Format format, T value, NumberType<T> type) {
        attempt(() -> format.write(value)).ifPresent(text -> {
            answersChecked++;
            Optional<T> again = format.tryRead(text, type);
            boolean signlessZero = value.equals(-0.0)
                    && ((" " + format).contains(" zero=") || RandomFormats.isWorded(format))
                    && again.equals(Optional.of(0.0));
            if (!again.equals(Optional.of(value)) && !signlessZero && !RandomFormats.mayRound(format.toString())) {
                String error = format.error(text, type).orElse("no error");
                require(
                        (RandomFormats.isLenient(format) && error.contains("the mark is ambiguous"))
                                || error.contains("the locale spells both"),
                        "it does not read back",
                        value + " under [" + format + "] shows [" + text + "] and reads as " + again + "; " + error);
            }
        });
    }

    static void require(boolean condition, String problem, Object subject) {
        if (!condition) {
            throw new AssertionError(problem + ": " + subject);
        }
    }
}
