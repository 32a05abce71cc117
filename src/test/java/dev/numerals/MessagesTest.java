package dev.numerals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.numerals.sql.Functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12x        | dot       | unexpected "x" at position 3
            𝟏𝟐x        | dot       | unexpected "x" at position 3
            -          | dot       | a digit is missing at position 2; it reads as NULL with "lenient" or as 0 with "lenient zero=-"
            1,5        | dot       | a group mark is misplaced at position 2; it reads as 1.5 with "point=,"
            (3)        | dot       | unexpected "(" at position 1; it reads as -3 with "sign=parens"
            $3         | dot       | unexpected "$" at position 1; it reads as 3 with "lenient"
            1d4        | dot       | unexpected "d" at position 2; it reads as 10000 with "fortran"
            0.(3)      | dot       | unexpected "(" at position 3; it reads as 1/3 with "repeat=parens" unless the parentheses hold an uncertainty
            0.723(14)  | dot       | unexpected "(" at position 6; it reads as 71591/99000 with "repeat=parens" unless the parentheses hold an uncertainty
            12 mg      | compact suffix=g | a small m, which before a unit may mean a thousandth, is ambiguous at position 4; it reads as 12 with "suffix=mg"
            €12 USD    | lenient   | a second currency, which differs from the first, begins at position 5
            1/0        | dot       | the denominator is zero at position 3
            3.14159... | dot       | the dots follow no block that repeats at position 8
            5 DR       | dot       | unexpected space at position 2; it reads as -5 with "lenient cr=positive" or as 5 with "lenient cr=negative"
            100K       | lenient   | unexpected "K" at position 4; it reads as 100000 with "compact"
            (-3)       | lenient   | there is a second sign at position 2
            1,234      | lenient   | the mark is ambiguous at position 2; it reads as 1.234 with "point=," or as 1234 with "point=."
            10-20      | lenient   | a second number, as in a range or a date, begins at position 4
            12 apples  | lenient   | unexpected "a" at position 4
            6.84m      | lenient   | unexpected "m" at position 5; it reads as 6840000 with "compact" or as 6.84 with "suffix=m"
            512 B      | lenient   | unexpected "B" at position 5; it reads as 512000000000 with "compact" or as 512 with "compact=bytes"
            58 b       | lenient   | unexpected "b" at position 4; it reads as 58000000000 with "compact" or as 58 with "flags" unless the letters are a unit
            5 mW       | suffix=W  | unexpected "m" at position 3; it reads as 0.005 with "compact=si" or as 5 with "suffix=mW"
            5 m        | suffix=km | unexpected "m" at position 3; it reads as 5000000 with "compact" or as 5 with "suffix=m"
            500 ml     | lenient suffix=L | unexpected "m" at position 5; it reads as 500 with "suffix=ml"
            5 km²      | suffix=m² | unexpected "k" at position 3; it reads as 5 with "suffix=km²"
            5 pt       | suffix=t  | unexpected "p" at position 3; it reads as 0.000000000005 with "compact=si" or as 5 with "suffix=pt"
            5K users   | suffix=users | unexpected "K" at position 2; it reads as 5000 with "compact"
            ₹1.2 Cr    | lenient   | CR and DR need cr=positive or cr=negative at position 6; it reads as 12000000 with "scale_words" or as 1.2 with "lenient cr=positive" or as -1.2 with "lenient cr=negative"
            $18mm      | lenient   | unexpected "m" at position 4; it reads as 18000000 with "scale_words"
            64 km      | lenient   | unexpected "k" at position 4; it reads as 64 with "suffix=km"
            3000+      | lenient   | unexpected "+" at position 5; it reads as 3000 with "bounds"
            5 Cr       | lenient   | CR and DR need cr=positive or cr=negative at position 3; it reads as 5 with "lenient cr=positive" or as -5 with "lenient cr=negative" or as 50000000 with "scale_words locale=en-IN"
            741*       | lenient   | unexpected "*" at position 4; it reads as 741 with "notes"
            <0.02      | lenient   | unexpected "<" at position 1; it reads as 0.02 with "bounds"
            58 ep      | lenient   | unexpected "e" at position 4; it reads as 58 with "flags" unless the letters are a unit
            5 bn p     | lenient   | unexpected "b" at position 3; it reads as 5000000000 with "scale_words flags" unless the letters are a unit
            $ -        | lenient   | a digit is missing at position 4; it reads as 0 with "lenient zero=-"; if it stands for no value, name it with null="$ -"
            Â£8.40     | lenient   | unexpected "Â" at position 1; the text was decoded wrongly, so import it again in its own encoding
            01/02      | lenient   | a leading zero makes the fraction look like a date at position 1
            None       | lenient   | unexpected "N" at position 1; if it stands for no value, name it with null=None
            ask us before you order | lenient | unexpected "a" at position 1; if it stands for no value, name it with null="..."
            2.7 million[3] | lenient | unexpected "m" at position 5; it reads as 2700000 with "scale_words notes"
            ~40,000    | lenient   | unexpected "~" at position 1; it reads as 40 with "bounds point=," or as 40000 with "bounds point=."
            15%        | lenient currency=EUR | currency= allows no percent sign at position 3
            100 Mb     | compact=bytes | unexpected "b" at position 6; letter case counts in this format
            1Kib       | compact=binary | unexpected "b" at position 4; letter case counts in this format
            1 mB       | compact=bytes | unexpected "m" at position 3; letter case counts in this format
            5 mmol/l   | compact=si suffix=mol/L | unexpected "m" at position 3; letter case counts in this format
            5 lb       | suffix=kg | unexpected "l" at position 3; it reads as 5 with "suffix=lb"
            123E5      | sign=overpunch | unexpected "E" at position 4; letter case counts in this format
            123.45     | implied=2 | the field has no point or group mark, but there is one at position 4
            1,234N     | implied=2 sign=overpunch | the field has no point or group mark, but there is one at position 2
            12345-     | implied=2 | unexpected "-" at position 6; it reads as -123.45 with "sign=trailing"
            123456     | sign=packed | packed decimal ends in a sign from A to F, which is missing at position 7
            1234C      | sign=packed | packed decimal has an odd count of digits, so half a byte is missing at position 1
            1A345C     | sign=packed | unexpected "A" at position 2
            1.234,5    | locale=fr | unexpected "." at position 2; it reads as 1234.5 with "group=."
            NaN        | dot       | only a float holds NaN and the infinities
            """)
    void readingNamesTheCauseThePositionAndTheFix(String text, String words, String rest) {
        assertThat(Format.of(words).error(text, NumberType.DECIMAL))
                .contains("cannot read \"" + text + "\" as decimal: " + rest);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"#,##0.00 | numeral_write_excel", "N2 | numeral_write_dotnet", "FM999G999D00 | places=2"})
    void aPatternIsToldWhereItBelongs(String pattern, String advice) {
        assertThatThrownBy(() -> Format.of(pattern))
                .hasMessageContaining(advice)
                .hasMessageNotContaining("did you mean");
    }

    @Test
    void noDigitsOutsideFixAreToldOfIt() {
        assertThatThrownBy(() -> Functions.write(1.5, "shift=2", 0))
                .hasMessageEndingWith("add fix to count decimal places");
    }

    @Test
    void theInputIsCutAt64CharactersAndStaysOnOneLine() {
        assertThat(Format.DEFAULT.error("😀".repeat(65), NumberType.DOUBLE).orElseThrow())
                .startsWith("cannot read \"" + "😀".repeat(64) + " [cut]\" as double");
        assertThat(Format.DEFAULT.error("1\n\u00002", NumberType.DOUBLE))
                .contains("cannot read \"1<U+000A><U+0000>2\" as double: unexpected U+000A at position 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fixx              | unknown word "fixx" (did you mean fix?) at position 1
            sci prec=3        | unknown word "prec" (did you mean precision?) at position 5
            2                 | unknown word "2" (did you mean places=2?) at position 1
            thousands         | unknown word "thousands" (did you mean group?) at position 1
            bytes             | unknown word "bytes" (did you mean compact=bytes?) at position 1
            gruop             | unknown word "gruop" (did you mean group?) at position 1
            round=halfup      | unknown round= value "halfup" (did you mean half_up?) at position 1
            point=, group=,   | group "," clashes with point ","; the text could not be read back
            base=16 minus=a   | minus "a" clashes with the digits; the text could not be read back
            fix suffix="a     | the quote is never closed at position 12
            """)
    void aBadFormatNamesTheWord(String words, String rest) {
        assertThatThrownBy(() -> Format.of(words)).hasMessage("bad format \"" + words + "\": " + rest);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZAR\n92m", "ZAR\t92m", "ZAR\u202892m"})
    void adviceQuotesNoControlCharacter(String text) {

        assertThat(Format.of("compact=si suffix=m")
                        .error(text, NumberType.DOUBLE)
                        .orElseThrow())
                .doesNotContain("\n", "\t", "\u2028");
    }
}
