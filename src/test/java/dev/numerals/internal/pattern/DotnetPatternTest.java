package dev.numerals.internal.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.numerals.NumberPattern;
import dev.numerals.NumeralException;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotnetPatternTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `#`          | 0       | ``
            `#.#`        | -0.04   | ``
            .00          | 31.5    | 31.50
            0.0.0        | 3.25    | 3.25
            0#0.#0       | 7       | 007.00
            0,0          | 7       | 07
            0 ,0         | 54321   | 54,32 1
            ,0           | 54321   | 54321
            0,           | 54321   | 54
            0,,0,        | 7654321 | 7,654
            0.0,         | 54321   | 54321.0
            0%‰          | 0.5     | 50000%‰
            0'%;'"#"\\0  | 5       | 5%;#0
            0'x          | 5       | 5x
            0\\          | 5       | 5
            0?_*[]       | 5       | 5?_*[]
            $0           | -5      | -$5
            ab           | -5      | -ab
            ab           | -0.4    | ab
            N100         | 5       | N105
            00.0E+0      | 250     | 25.0E+1
            00.0e-00     | 0.025   | 25.0e-03
            0E0          | 95      | 1E2
            `#.#E+0`     | 0       | 0E+0
            .0E+0        | 5       | .5E+1
            0E+0E+0      | 50      | 5E+1E+0
            0E+          | 50      | 50E+
            0;(0)        | -0.5    | (1)
            0;(0)        | -0.4    | 0
            0.0;(0)      | -0.4    | 0.0
            0;(0);z      | 0.4     | z
            0;;z         | -5      | -5
            0;(0);       | 0       | 0
            ;(0)         | 5       | ``
            0;0;0;x      | 0       | 0
            0%;(0%);z    | 0.005   | 1%
            C0           | -0.4    | $0
            c3           | 1234.5  | $1,234.500
            P            | -12.345 | -1,234.50%
            F0           | 2.5     | 3
            F1           | -0.04   | 0.0
            N002         | 1e20    | 100,000,000,000,000,000,000.00
            e            | 0       | 0.000000e+000
            E0           | -9.5e-7 | -1E-006
            G3           | 999.5   | 1E+03
            g3           | 0.00005 | 5e-05
            G3           | 0.0005  | 0.0005
            G5           | 1.5     | 1.5
            """)
    void aDoubleAndADecimalGiveTheSame(String pattern, String value, String text) {
        assertThat(NumberPattern.dotnet(pattern).write(Double.parseDouble(value)))
                .isEqualTo(text);
        assertThat(NumberPattern.dotnet(pattern).write(new BigDecimal(value))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''  | double  | 1e15                | 1E+15
            G   | double  | 1e14                | 100000000000000
            G   | double  | -0.0                | 0
            G17 | double  | 0.1                 | 0.10000000000000001
            E16 | double  | 0.1                 | 1.0000000000000001E-001
            F17 | double  | 0.1                 | 0.10000000000000000
            R   | double  | 0.1                 | 0.1
            R   | double  | 0.30000000000000004 | 0.30000000000000004
            R   | double  | 1.7976931348623157e308 | 1.7976931348623157E+308
            C   | double  | -Infinity           | -Infinity
            N2  | real    | 7654321.5           | 7,654,322.00
            G   | real    | 16777216            | 1.677722E+07
            G9  | real    | 0.1                 | 0.100000001
            R   | real    | 16777216            | 16777216
            G   | decimal | 0.0000250           | 0.0000250
            G   | decimal | 0.00                | 0.00
            G   | decimal | 25e3                | 25000
            G0  | decimal | 2.500               | 2.5
            G0  | decimal | 0.0000250           | 2.5E-05
            R   | decimal | 2.50                | 2.50
            D   | decimal | 98765432109876543210 | 98765432109876543210
            X   | decimal | 18446744073709551616 | 10000000000000000
            X   | decimal | -1                  | FFFFFFFFFFFFFFFF
            X   | byte    | -128                | 80
            X6  | short   | -2                  | 00FFFE
            x   | int     | -2147483648         | 80000000
            X   | long    | -9223372036854775808 | 8000000000000000
            X0  | int     | 0                   | 0
            D0  | int     | 0                   | 0
            D   | long    | -9223372036854775808 | -9223372036854775808
            G   | long    | 1000000000000000000 | 1000000000000000000
            """)
    void theTypeCounts(String pattern, String type, String value, String text) {
        assertThat(NumberPattern.dotnet(pattern).write(number(type, value))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"D, double, 1, FORMAT", "X, decimal, 1.0, FORMAT", "X, decimal, -9223372036854775809, RANGE"})
    void integerFormatsRefuseOtherValues(String pattern, String type, String value, NumeralException.Kind kind) {
        NumberPattern parsed = NumberPattern.dotnet(pattern);
        assertThatThrownBy(() -> parsed.write(number(type, value)))
                .isInstanceOfSatisfying(
                        NumeralException.class,
                        refusal -> assertThat(refusal.kind()).isEqualTo(kind));
    }

    /** A tilde stands for a no-break space. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C        | de-DE       | -1234.5     | -1.234,50~€
            C        | ja          | 1234.5      | ￥1,235
            C        | EN_us.UTF-8 | -1          | ($1.00)
            C        | invariant   | -1          | (¤1.00)
            P1       | de          | -0.125      | -12,5~%
            N0       | es          | 1234        | 1.234
            N0       | en-IN       | 123456789   | 12,34,56,789
            N1       | sv          | -1234       | -1~234,0
            N1       | ar-EG       | 1234        | 1,234.0
            0.0E+0   | fr          | 1234        | 1,2E+3
            G        | fr          | 1.5         | 1,5
            """)
    void theLocaleGivesMarksAndCurrency(String pattern, String locale, double value, String text) {
        assertThat(NumberPattern.dotnet(pattern).locale(locale).write(value)).isEqualTo(text.replace('~', '\u00A0'));
    }

    private static Number number(String type, String value) {
        return switch (type) {
            case "byte" -> Byte.valueOf(value);
            case "short" -> Short.valueOf(value);
            case "int" -> Integer.valueOf(value);
            case "long" -> Long.valueOf(value);
            case "real" -> Float.valueOf(value);
            case "double" -> Double.valueOf(value);
            default -> new BigDecimal(value);
        };
    }
}
