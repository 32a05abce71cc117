package dev.numerals.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.numerals.Format;
import dev.numerals.NumberPattern;
import dev.numerals.NumberType;
import dev.numerals.Rational;
import dev.numerals.Tolerance;
import dev.numerals.internal.fault.Fault;
import dev.numerals.internal.table.CleanTable;
import dev.numerals.internal.table.Decision;
import dev.numerals.internal.table.Profiled;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The entry points for Jazzer. An input is UTF-8; where a target takes two texts, a line break parts them, and where it
 * has a {@link FormatChoice}, the first byte picks the format. Only our own errors may come out, and what is read must
 * survive being written and read again.
 */
public final class Targets {
    private Targets() {}

    private static String[] lines(byte[] input) {
        String[] lines = new String(input, UTF_8).split("\n", 2);
        return new String[] {lines[0], lines.length > 1 ? lines[1] : ""};
    }

    /** Any words, and a text to read with them. */
    public static final class Words {
        private Words() {}

        public static void fuzzerTestOneInput(byte[] input) {
            String[] lines = lines(input);
            Checks.attempt(() -> Format.of(lines[0])).ifPresent(format -> {
                Checks.require(Format.of(format.toString()).equals(format), "the canonical words differ", format);
                Checks.survives(format, Rational.of(-1234567, 11), NumberType.RATIONAL);
                Checks.survives(format, Rational.of(1, 4), NumberType.RATIONAL);
                Checks.survives(format, Double.NEGATIVE_INFINITY, NumberType.DOUBLE);
                Checks.survives(format, Double.NaN, NumberType.DOUBLE);
                Checks.survives(format, 1.5e-9f, NumberType.REAL);
                Checks.readAndAgain(format, lines[1]);
            });
        }
    }

    public static final class Strict {
        static final FormatChoice FORMATS = new FormatChoice(
                "",
                "comma_th sign=parens repeat=parens",
                "hexbin",
                "mixed locale=fr",
                "zero_pad=9 prefix=$ compact",
                "sign=overpunch shift=2",
                "implied=2 sign=trailing_always max_width=12",
                "implied=KWD sign=overpunch",
                "sign=packed zero_pad=8",
                "compact=si suffix=m",
                "compact=binary",
                "short currency=EUR locale=nl sign=accounting",
                "compact=locale locale=sw");

        private Strict() {}

        public static void fuzzerTestOneInput(byte[] input) {
            FORMATS.check(input);
        }
    }

    public static final class Lenient {
        static final FormatChoice FORMATS = new FormatChoice(
                "lenient",
                "lenient comma compact cr=negative fortran",
                "lenient locale=ar-EG suffix=R",
                "scale_words notes flags bounds zero=-",
                "scale_words locale=sw",
                "amount bounds unit=m unit=/kg unit=Sold compact",
                "allow=zeros allow=signs suffix=kg",
                "lenient short currency=USD compact=locale");

        private Lenient() {}

        public static void fuzzerTestOneInput(byte[] input) {
            FORMATS.check(input);
        }
    }

    /** Words, cheques, ordinals and Roman numerals. */
    public static final class Spellings {
        static final FormatChoice FORMATS = new FormatChoice(
                "spell",
                "spell=ordinal-verbose",
                "spell=numbering-year locale=zh",
                "spell locale=zh",
                "spell locale=de case=upper",
                "spell locale=fr",
                "spell locale=pl",
                "spell locale=ru",
                "spell locale=ml",
                "cheque suffix=\" dollars\" width=60 fill=*",
                "ordinal",
                "roman");

        private Spellings() {}

        public static void fuzzerTestOneInput(byte[] input) {
            FORMATS.check(input);
        }
    }

    /** The rows of a column, one a line. */
    public static final class Columns {
        private Columns() {}

        public static void fuzzerTestOneInput(byte[] input) {
            List<String> rows = new ArrayList<>(List.of(new String(input, UTF_8).split("\n", -1)));
            Format guess = Format.guess(rows).orElseThrow();
            Collections.reverse(rows);
            Checks.require(Format.guess(rows).orElseThrow().equals(guess), "the order of the rows matters", rows);
            Checks.answersChecked++;
            rows.forEach(row -> guess.tryRead(row, NumberType.DOUBLE));
            // A message tries other formats and costs many readings, so one row of each input has its error worded.
            String worded = rows.get(Math.floorMod(rows.hashCode(), rows.size()));
            Checks.attempt(() -> guess.read(worded, NumberType.DOUBLE));
        }
    }

    /** A table's text column, one row a line. Its profile must count what cleaning then does. */
    public static final class Profiles {
        private Profiles() {}

        public static void fuzzerTestOneInput(byte[] input) {
            List<String> rows = new ArrayList<>(List.of(new String(input, UTF_8).split("\n", -1)));
            Decision decision = Profiled.column("x", rows, "");
            Collections.reverse(rows);
            Checks.require(Profiled.column("x", rows, "").equals(decision), "the order of the rows matters", rows);
            Checks.require(
                    decision.converted() + decision.blank() + decision.rejected() == rows.size(),
                    "the counts do not add up",
                    rows);
            if (decision.isNumber()) {
                CleanTable table = Profiled.table("x", rows, decision);
                long rejected = rows.stream()
                        .filter(row -> table.outputs.get(0).rule().read(row) instanceof Fault)
                        .count();
                Checks.require(
                        table.rejectedCells() < 0 || table.rejectedCells() == rejected,
                        "the rejects are miscounted",
                        rows);
                Checks.answersChecked++;
            }
        }
    }

    public static final class Notations {
        static final FormatChoice FORMATS = new FormatChoice(
                "notation=html",
                "notation=latex comma_th",
                "notation=unicode base=12",
                "notation=html mixed base=16",
                "notation=latex mixed percent");

        private Notations() {}

        public static void fuzzerTestOneInput(byte[] input) {
            FORMATS.check(input);
        }
    }

    /** A spreadsheet's pattern, and one more value to write with it. */
    public static final class ExcelPatterns {
        private ExcelPatterns() {}

        public static void fuzzerTestOneInput(byte[] input) {
            String[] lines = lines(input);
            PatternChecks.check(NumberPattern::excel, lines[0], lines[1]);
        }
    }

    /** The same for .NET. */
    public static final class DotnetPatterns {
        private DotnetPatterns() {}

        public static void fuzzerTestOneInput(byte[] input) {
            String[] lines = lines(input);
            PatternChecks.check(NumberPattern::dotnet, lines[0], lines[1]);
        }
    }

    /** A tolerance, and a value to rationalize within it. */
    public static final class Tolerances {
        private Tolerances() {}

        public static void fuzzerTestOneInput(byte[] input) {
            String[] lines = lines(input);
            Checks.attempt(() -> Tolerance.of(lines[0])).ifPresent(tolerance -> {
                Checks.require(Tolerance.of(tolerance.toString()).equals(tolerance), "the words differ", tolerance);
                Rational value =
                        Format.DEFAULT.tryRead(lines[1], NumberType.RATIONAL).orElse(Rational.of(355, 113));
                Checks.attempt(() -> tolerance.rationalize(value)).ifPresent(near -> {
                    Checks.require(tolerance.compare(value, near) == 0, "the fraction is out of reach", near);
                    Checks.require(near.denominator().compareTo(value.denominator()) <= 0, "it is no simpler", near);
                    Checks.answersChecked++;
                });
            });
        }
    }
}
