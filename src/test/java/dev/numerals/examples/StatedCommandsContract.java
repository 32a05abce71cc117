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
        // Revenue totals 13,595,638.90 and cost 11,190,804.02. Gaskets' loss and Springs' 2.25% are ties.
        assertPrinted("""
                product  | revenue    | in_short | profit        | in_dollars
                Bearings | 12,300,000 | 12.3M    | $2,469,135.78 | $2,469,136
                Gaskets  | 250,000    | 250K     | ($62,500.50)  | ($62,501)
                Springs  | 1,000,000  | 1.00M    | ($0.40)       | $0
                Valves   | 0.00       | 0.00     | ($1,800.00)   | ($1,800)
                Total    | 13,600,000 | 13.6M    | $2,404,834.88 | $2,404,835

                product  | profit_de    | profit_in
                Bearings | 2.469.135,78 | 24,69,135.78
                Gaskets  | -62.500,50   | -62,500.50
                Springs  | -0,40        | -0.40
                Valves   | -1.800,00    | -1,800.00

                product  | returned | in_full    | in_percent
                Bearings | 1/30     | 0.0(3)     | 3.3%
                Gaskets  | 1/7      | 0.(142857) | 14.3%
                Springs  | 9/400    | 0.0225     | 2.3%
                Valves   | NULL     | NULL       | NULL
                """, runAsStated("report"));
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
                8    | B-106 | auf Anfrage | cannot read "auf Anfrage" … position 1; if it stands for no value, name it with null=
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
