package dev.numerals.internal.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.numerals.NumberPattern;
import dev.numerals.NumeralException;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row is a pattern, a value and its text. A double and a decimal of that value must both give the text. */
class ExcelPatternTest {
    private static void check(String pattern, String value, String text) {
        assertThat(NumberPattern.excel(pattern).write(Double.parseDouble(value)))
                .isEqualTo(text);
        assertThat(NumberPattern.excel(pattern).write(new BigDecimal(value))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#'          | 0        | ''
            '#.#'        | -0.04    | .
            .00          | 31.5     | 31.50
            0.00         | 1.005    | 1.01
            0.00         | 9.995    | 10.00
            0##          | 7        | 07
            0.?0         | 7        | 7. 0
            ??0.0??      | 7.25     | '  7.25 '
            ?,???        | 12       | '   12'
            0,000        | 12       | 0,012
            '#,##0-00'   | 7654321  | 7,654,3-21
            (000) 000    | 98765432 | (98765) 432
            0.0"x"0      | 3.25     | 3.2x5
            0.0.0        | 3.25     | 3.2.5
            0.00         | 1e-300   | 0.00
            '#,##0'      | 1.5e21   | 1,500,000,000,000,000,000,000
            0,.0         | 4560     | 4.6
            0.0,,        | 4560000  | 4.6
            0.,          | 4560     | 5.
            0.0,0        | 4560     | 4560.00
            ,0           | 4560     | ,4560
            0"x",        | 4560     | 4560x,
            0%%          | 0.5      | 5000%%
            0\\%         | 5        | 5%
            +1 0         | 5        | +1 5
            0 "a"/kg     | 5        | 5 a/kg
            _😀0*😀\\😀    | 5        | ' 5😀'
            [$CHF-807] 0 | -5       | -CHF 5
            [$-409]0     | 5        | 5
            [color 3]0   | 5        | 5
            "a;b"        | -0.1     | -a;b
            N.A.         | 5        | N.A.
            ''           | 5        | ''
            """)
    void placeholdersAndText(String pattern, String value, String text) {
        check(pattern, value, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.0E+0        | 0.00025  | 2.5E-4
            0.0e-00       | 250      | 2.5e02
            0E+0          | 2.5e300  | 3E+300
            '##0.0E+0'    | 0.025    | 25.0E-3
            '##0.0E+0'    | 999960   | 1.0E+6
            '##0.0E+0'    | 0        | 000.0E+0
            00.0E+0       | 250      | 02.5E+2
            .00E+0        | 250      | .25E+3
            0.0E+??       | 250      | 2.5E+ 2
            0.0E+0##      | 250      | 2.5E+02
            0.0 E+ 0      | 250      | 2.5 E +2
            '#,##0.0E+0'  | 87654321 | 8,765.4E+4
            """)
    void exponents(String pattern, String value, String text) {
        check(pattern, value, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# ?/?'           | 0        | '0    '
            '# ?/?'           | 4.97     | '5    '
            '# ?/?'           | -0.5     | - 1/2
            '# ?/?'           | -0.01    | '0    '
            '# ?/?'           | 0.3      | ' 2/7'
            '# ?/?'           | 1.3      | 1 1/3
            '# ?/?'           | 0.1      | '0    '
            '# ?/?'           | 1e20     | '100000000000000000000    '
            '# ?/?'           | 1e-300   | '0    '
            '# ???/???'       | 3.141593 | '3  16/113'
            '# ??/??'         | 5.5      | '5  1/2 '
            '# 00/00'         | 5.5      | 5 01/02
            '# #/#'           | 0.5      | 1/2
            '# #/#'           | 5        | 5
            0 #/#             | 0.5      | 0 1/2
            '# 0/0'           | 5        | 5 0/1
            '# 0/0'           | 0        | 0/1
            ? 0/0             | 0        | 0 0/1
            '#" and "? / ?'   | 5.5      | 5 and 1 / 2
            '#" and "? / ?'   | 5        | '5          '
            '#,##0 ?/?'       | 4321.5   | 4,321 1/2
            '# ?/?%'          | 0.125    | 12 1/2%
            '# ??/100'        | 0.505    | ' 51/100'
            '# ?/8'           | 1.97     | '2    '
            $?/8              | 2        | $16/8
            ?/8               | 0        | 0/8
            ?/?               | 7        | 7/1
            0/#######         | 123456789012.1 | 1234567890121/10
            """)
    void fractions(String pattern, String value, String text) {
        check(pattern, value, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            General       | 0               | 0
            general       | -0.666666666666 | -0.666666667
            General       | 4321.123456789  | 4321.123457
            General       | 98765432109.6   | 98765432110
            General       | 99999999999.5   | 1E+11
            General       | 987654321098    | 9.87654E+11
            General       | 9.87654321e123  | 9.8765E+123
            General       | 0.000987654321  | 0.000987654
            General       | 0.0000987654321 | 9.87654E-05
            General       | 0.0000987649999 | 9.8765E-05
            General       | 0.000000002     | 0.000000002
            General       | 0.0000000025    | 2.5E-09
            $General" x"  | -2.5            | -$2.5 x
            [Red]         | 2.5             | 2.5
            @             | -2.5            | -2.5
            """)
    void general(String pattern, String value, String text) {
        check(pattern, value, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0;(0)                   | 0     | 0
            0;-0                    | -0.1  | -0
            ;;                      | 1     | ''
            0;0;                    | 0     | ''
            0;0;@                   | 0     | 0
            0;0;0;"text"            | -4    | 4
            [>5]0.0                 | 4     | 4
            [>5]0.0                 | -4    | -4
            [<5]0.0                 | -4    | -4.0
            [<=-4]0.0               | -4    | 4.0
            [<=0]0.0                | -4    | -4.0
            [=0.1]"a";0.0           | 0.1   | a
            [=0]"a";0.0             | -4    | -4.0
            [<>1]"a";"b"            | 1     | b
            [>-3]0;0.0              | -4    | 4.0
            [ >= 1.5e1 ]"a";"b"     | 15    | a
            [>5]"a";0.0;0.00        | -4    | 4.0
            [>5]"a";0.0;0.00        | 4     | 4.00
            [>5]"a";[<-5]"b";0.00   | -4    | -4.00
            [>5]"a";[<-5]"b"        | 4     | ######
            [>5]"a";[<-5]"b";@      | -4    | -4
            "a";[<-5]"b";"c"        | 0     | c
            """)
    void sectionsAndConditions(String pattern, String value, String text) {
        check(pattern, value, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 "x            | 3 | the quote is never closed
            😀[Red          | 2 | the bracket is never closed
            [Pink]0         | 1 | no colour
            [Color57]0      | 1 | no colour
            0;[>x]0         | 3 | a condition needs
            [>.-5]0         | 1 | a condition needs
            [>1][<5]0       | 5 | only the first two
            0;0;[=0]0       | 5 | only the first two
            0;0;0;@;0       | 8 | a fifth section
            0_              | 2 | must follow the _
            0;dd/mm         | 3 | the code "d"
            [h]             | 1 | the code "[h]"
            [$-F800]0       | 1 | dates and times
            A/P             | 1 | dates and times
            0.0E0           | 4 | the code "E"
            0.0E+           | 4 | an exponent needs
            E+0             | 1 | an exponent needs
            0E+0E+0         | 5 | another exponent
            0.0 ?/?         | 2 | a fraction
            00/00/00        | 6 | a fraction
            General 0       | 9 | with General
            0@              | 1 | with @
            """)
    void aBadPatternIsRefusedWithItsPosition(String pattern, int position, String cause) {
        assertThatThrownBy(() -> NumberPattern.excel(pattern))
                .isInstanceOfSatisfying(
                        NumeralException.class,
                        refusal -> assertThat(refusal.kind()).isEqualTo(NumeralException.Kind.FORMAT))
                .hasMessageContaining(cause)
                .hasMessageEndingWith(" at position " + position);
    }

    @Test
    void aDoubleHasFifteenDigitsAndAnExactValueAllOfThem() {
        assertThat(NumberPattern.excel("0").write(0x1p60)).isEqualTo("1152921504606850000");
        assertThat(NumberPattern.excel("0").write(1L << 60)).isEqualTo("1152921504606846976");
        assertThat(NumberPattern.excel("[=0.3]\"same\";0").write(0.1 + 0.2)).isEqualTo("same");
        assertThat(NumberPattern.excel("0.00E+0").write(Double.MIN_VALUE)).isEqualTo("4.94E-324");
        assertThat(NumberPattern.excel("0;(0)").write(-0.0)).isEqualTo("0");
        assertThat(NumberPattern.excel("# ?/?").write(new BigDecimal("12345678901234567890.75")))
                .isEqualTo("12345678901234567890 3/4");
    }
}
