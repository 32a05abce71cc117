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
                .hasLineCount(1 + 12);

        assertCleaned(runAsStated("cleaning"));
    }

    static void assertCleaned(String printed) {
        // 1.250 and 1.020 are thousands, as the other rows have decimal commas. The file's last line is empty.
        assertPrinted("""
                column_name | kind   | sql_type       | unit
                SKU         | text   | NULL           | NULL
                Item        | text   | NULL           | NULL
                Unit price  | number | NUMERIC(18, 2) | NULL
                Weight      | number | NUMERIC(18, 2) | kg
                Discount    | number | NUMERIC(18, 3) | %

                11 rows, 2 rejected cells; added, as it differs between rows: "Unit price currency"

                line | sku   | item                  | unit price | unit price currency | weight  | discount | rejected
                2    | 00100 | Ball bearing 6204     | 12.50      | EUR                 | 0.11    | 0.050    | NULL
                3    | 00101 | Gearbox; 2-stage      | 1234.56    | EUR                 | 18.50   | 0.125    | NULL
                4    | 00102 | Drive shaft           | 1250.00    | NULL                | 7.00    | 0.000    | NULL
                5    | 00103 | Shim set              | 48.00      | NULL                | 0.20    | NULL     | NULL
                6    | 00104 | Pallet deposit refund | -15.00     | NULL                | NULL    | NULL     | NULL
                7    | 00105 | Spindle motor         | 2499.00    | EUR                 | 31.00   | 0.100    | NULL
                8    | 00106 | Custom flange         | NULL       | NULL                | 2.40    | 0.050    | {"Unit price":"auf Anfrage"}
                9    | 00200 | Hose, 3/4" bore       | 7.20       | EUR                 | 0.45    | 0.025    | NULL
                10   | 00201 | Core return credit    | -1040.00   | EUR                 | NULL    | 0.000    | NULL
                11   | 00202 | Filter                | NULL       | NULL                | 0.30    | 0.050    | {"Unit price":"#REF!"}
                12   | 00203 | Compressor            | 980.00     | £                   | 1020.00 | 0.150    | NULL
                """, withBareReport(printed));
    }

    @Test
    default void etlLoadsEveryRowOfABatch() throws IOException, InterruptedException {
        assertPrinted("""
                8 rows, 4 rejected cells

                id | invoice | amount        | rejected
                1  | 0071    | 1250.00       | NULL
                2  | 0072    | -2480.50      | NULL
                3  | 0073    | 9999999999.99 | NULL
                4  | 0074    | NULL          | NULL
                5  | 0075    | NULL          | {"Amount":"10.000.000.000,00 €"}
                6  | 0076    | NULL          | {"Amount":"19,999"}
                7  | 0077    | NULL          | {"Amount":"75,10 USD"}
                8  | 0078    | NULL          | {"Amount":"12,50 / 13,00"}
                """, withBareReport(runAsStated("etl")));
    }

    /** H2 gives the report of numeral_clean as a table, and PostgreSQL as a notice. */
    private static String withBareReport(String printed) {
        return printed.replaceAll("(?m)^.*NUMERAL_CLEAN\\(.*\n-+\n|^.*NOTICE: +", "");
    }
}
