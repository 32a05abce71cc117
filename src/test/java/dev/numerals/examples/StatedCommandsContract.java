package dev.numerals.examples;

import static dev.numerals.examples.PrintedTables.assertPrinted;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What each example prints, which is the same on every database. */
interface StatedCommandsContract extends ExampleHost {
    @Test
    default void reportRoundsEachFigureOnce() throws IOException, InterruptedException {
        // The tax of 274,500 is a tie. Net profit is 1,035,035.78, and last year's loss 146,668.45.
        String printed = runAsStated("report");
        assertPrinted("""
                in thousands               | this year | last year | of revenue
                Product sales              | $12,346   | $10,980   | 90.8%
                Services                   | 1,250     | 1,310     | 9.2%
                Revenue                    | 13,596    | 12,290    | 100.0%
                Cost of sales              | (9,876)   | (8,702)   | (72.6%)
                Gross profit               | 3,720     | 3,588     | 27.4%
                Selling and administration | (2,410)   | (2,255)   | (17.7%)
                Restructuring              | -         | (1,480)   | -
                Operating profit (loss)    | 1,310     | (147)     | 9.6%
                Income tax                 | (275)     | -         | (2.0%)
                Net profit (loss)          | $1,035    | ($147)    | 7.6%

                note
                Each figure is rounded on its own, so the lines may not add up to their totals.
                """, printed);
        assertThat(printed).contains("|     1,310  |      (147) |", "|      (275) |         -  |");
    }

    @Test
    default void zonedRecordsComeBackByteForByte() throws IOException, InterruptedException {
        assertThat(runAsStated("zoned").replaceAll("(?m)^\\S+\\.dat: .*\n", ""))
                .isEqualTo(Files.readString(Path.of("sql/examples/zoned/ledger.dat")));
    }

    @Test
    default void cleaningLoadsOrRejectsEveryLine() throws IOException, InterruptedException {
        assertThat(Files.readString(Path.of("sql/examples/cleaning/prices.csv")))
                .startsWith("\uFEFF")
                .endsWith("\r\n")
                .hasLineCount(1 + 27);

        assertCleaned(runAsStated("cleaning"));
    }

    static void assertCleaned(String printed) {
        // 1.250 is 1250 in Bremen, whose other rows have decimal commas. Basel's have both marks, so there it is
        // refused. The last line is empty.
        assertPrinted("""
                depot  | format
                Basel  | lenient
                Bremen | lenient point=,
                Leeds  | lenient point=.

                sku   | item                  | currency | price
                B-100 | Ball bearing 6204     | EUR      | 12.50
                B-101 | Gearbox; 2-stage      | EUR      | 1234.56
                B-102 | Drive shaft           | EUR      | 1250.00
                B-103 | Shim set              | EUR      | 48.00
                B-104 | Pallet deposit refund | EUR      | -15.00
                B-105 | Spindle motor         | EUR      | 2499.00
                B-108 | Coupling              | EUR      | NULL
                L-200 | Hose, 3/4" bore       | GBP      | 7.20
                L-201 | Compressor            | GBP      | 1250.00
                L-202 | Core return credit    | GBP      | -1040.00
                L-203 | Hose clip             | GBP      | 12.50
                L-204 | Bulk rebate           | GBP      | -4.00
                L-205 | Gauge                 | GBP      | NULL
                S-300 | Lathe chuck           | CHF      | 1480.50
                S-301 | Collet                | CHF      | 36.80
                S-303 | Dial indicator        | CHF      | 95.00
                S-305 | Reamer                | CHF      | NULL

                line | sku   | price       | fault
                8    | B-106 | auf Anfrage | cannot read "auf Anfrage" … position 1; if it stands for no value, name it with null="auf Anfrage"
                9    | B-107 | 0,035       | cannot read "0,035" … round=none…
                17   | L-206 | #REF!       | cannot read "#REF!" …
                18   | L-207 | 10-20       | cannot read "10-20" …
                19   | L-208 | 5.01235E+12 | too large for NUMERIC(8, 2)
                20   | L-209 | 25.00 CR    | cannot read "25.00 CR" … cr=positive…
                23   | S-302 | 1.250       | cannot read "1.250" … ambiguous …
                25   | S-304 | 12.03.2024  | cannot read "12.03.2024" …
                27   | S-306 | 12/25       | a fraction or a percentage

                imported | loaded | rejected
                26       | 17     | 9
                """, printed);
    }

    @Test
    default void etlLoadsABatchAndThenACorrectedReject() throws IOException, InterruptedException {
        assertPrinted("""
                taken | loaded | rejected
                12    | 5      | 7

                taken | loaded | rejected
                1     | 1      | 0

                id | source | amount
                1  | bank   | 1250.00
                2  | bank   | -75.10
                3  | bank   | 9999999999.99
                8  | erp    | 1250.00
                9  | erp    | -2480.50
                13 | till   | 8.40

                id | source | amount_text       | reason
                4  | bank   | 10,000,000,000.00 | too large for NUMERIC(12, 2)
                5  | bank   | 19.999            | cannot read "19.999" … round=none…
                6  | bank   | N/A               | no amount
                7  | bank   | NULL              | no amount
                10 | erp    | offen             | no amount
                11 | erp    | 12,50 / 13,00     | cannot read "12,50 / 13,00" …
                """, runAsStated("etl"));
    }
}
