package dev.numerals.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.MessyCells;
import dev.numerals.internal.engine.CellRule;
import dev.numerals.internal.fault.Fault;
import dev.numerals.internal.profile.ColumnShapes;
import dev.numerals.internal.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule of the manual's "How it decides", on a made-up column whose cells are parted by semicolons. */
class DecidingTest {
    private static List<String> cells(String column) {
        return List.of(column.split(";", -1));
    }

    /** The format of a number column, and else the kind. */
    private static String outcome(Decision decision) {
        return decision.isNumber() ? decision.format() : decision.kind();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x            | 12;7;300                                        | amount
            x            | 01220;94107;10115                               | text
            x            | 01.02;11.03;05.12                               | text
            x            | 0001234.50;0000087.25                           | amount point=. allow=zeros
            x            | 5550123456;5550198765                           | text
            x            | 4012345678901;4.01E+12;4012345678918            | text
            x            | 192.168.100.200;172.116.254.101                 | text
            x            | 18:30;19:45                                     | text
            x            | 1994-;2001-;2010                                | text
            x            | (2011);(2012)                                   | text
            x            | Week 1;Week 2                                   | text
            x            | iOS 14.2;iOS 15.1                               | text
            x            | 1st;2nd;4th;5th;6th                             | text
            x            | twenty five;twelve;one hundred                  | text
            Amount       | twenty five;twelve and 07/100                   | text
            x            | XIV;IX;MCMXCIV;C;M                              | text
            x            | 10 Mill Lane;12 Mill Lane;14 Mill Lane          | text
            x            | 10785 Berlin;10557 Berlin                       | text
            x            | 5 March;17 March                                | text
            x            | 2021T3;2020T3                                   | text
            x            | 2LDK;3LDK                                       | text
            x            | 12E345;13E201                                   | text
            x            | 3/5;1/5;2/5                                     | text
            x            | 18820;1893-06;20111;20450;7731                  | text
            x            | ;N/A                                            | text
            OrderID      | 12;7;300                                        | text
            Código postal| 28001;41001                                     | text
            郵便番号         | 12;7;300                                        | text
            IDMunicipio  | 12;7;300                                        | text
            Invoice No.  | 12;7;300                                        | text
            MLS#         | 12;7;300                                        | text
            Floor        | 12;7;3                                          | text
            Floor area   | 12;7;300                                        | amount
            Total number | 12;7;300                                        | amount
            x            | 57;: ;52 b;61;70;66;48 bn                       | amount flags
            Paid         | 12;7;300                                        | amount
            Goals per season | 12;7;30                                     | amount
            Season ticket| $120;$75                                        | amount
            x            | 1.689;1.712                                     | unclear
            x            | 412;983;5,731                                   | amount point=.
            x            | 7;12;1.204;3.412;25.301;2.115;9.876             | amount point=,
            x            | KWD 5.250;KWD 120;KWD 450                       | unclear
            x            | 4 rooms;1 room;3 rooms                          | amount unit=rooms unit=room
            x            | 71.4k Reviews;999 Reviews                       | amount point=. compact unit=Reviews
            x            | 1.1L Reviews;2.5L Reviews                       | text
            x            | 4.5/5;3.9/5                                     | amount point=. unit=/5
            x            | 1,996.5 €/m2;816 €/m2                           | amount point=. unit=/m2
            x            | Debit $5;Debit $7                               | text
            x            | ▲120円;▲75円                                      | text
            x            | 3,2 млн;15 млн;850 тыс.                         | amount locale=ru group=. scale_words
            x            | 5 mil;12 mil                                    | unclear
            x            | 120 tkr;45 tkr                                  | text
            x            | 300 K;275 K                                     | unclear
            x            | 1.85 m;1.72 m                                   | amount point=. unit=m
            x            | 6.84m;1.2m                                      | unclear
            Height       | 1.85m;1.72m                                     | amount point=. unit=m
            x            | $6.84m;$1.2m                                    | amount point=. compact
            x            | 5.00 CR;7.25 DR                                 | unclear
            x            | 41.5;..;\\N;None;40                             | amount point=. null=.. null=None null=\\N
            x            | $5.25;$ -                                       | amount point=. zero=-
            x            | 57;: ;52 b                                      | amount flags
            x            | 120[3];45                                       | amount notes
            x            | 87-;120;15                                      | amount allow=signs
            x            | 250+;25-;40;60;75                               | amount bounds
            x            | 250+;25-;40-                                    | unclear
            x            | 5-star;3-star                                   | text
            x            | 1 - low;2 - low                                 | text
            x            | 1- low;2- low                                   | text
            x            | Rent - $500;Rent - $700                         | text
            x            | Balance -$500;Balance $700                      | amount unit=Balance
            x            | 12- kg;3 kg                                     | amount unit=kg allow=signs
            x            | 5% ▼;3% ▲;2% ▼;8% ▲                             | text
            x            | 5% lower;3% higher;2% lower;8% higher           | text
            x            | 33.5°S;12.2°N;14.1°S;8.9°N                      | text
            x            | 120,50 S;15,20 H;3,50 S;8,10 H                  | text
            x            | 60 W;100 W                                      | amount unit=W
            x            | M€ 12;M€ 15                                     | text
            x            | Mrd. € 12;Mrd. € 15                             | text
            x            | 12 TPLN;3,5 TPLN                                | text
            x            | 12 Md€;3,5 Md€                                  | unclear
            x            | 12만원;30만원                                       | amount locale=ko scale_words
            x            | 50 cents;$1.20;75 cents;$2.00                   | text
            x            | 5 ft 10;6 ft 10                                 | text
            x            | 10 to 20;5 to 20                                | text
            x            | 1*5 ~8~x;3*5 ~8~x                               | text
            x            | 4.5 out of 5;3.9 out of 5                       | amount point=. unit="out of 5"
            x            | 4.5/5;3.5/5;4/5                                 | amount point=. unit=/5
            x            | $50K a year;$30K a year                         | amount compact unit="a year"
            x            | 100m;400m;5k                                    | unclear
            x            | 1.2m;500k;120m                                  | amount point=. compact
            x            | 12B;14M;7K;3A;5B                                | text
            x            | 3.2020;11.2021;12.2020                          | text
            x            | 2020.01;2020.02;2020.11                         | text
            x            | 2020.15;2020.02;2020.11                         | amount point=.
            x            | 12 января;15 января                             | text
            x            | 1. Liga;2. Liga                                 | text
            x            | 123@example.com;78@example.com                  | text
            x            | 587,216;1,189,375;57,112;182,880;136.023        | amount point=. places=0 round=none
            x            | 587,216;1,189,375;57,112;182,880;136.02         | amount point=.
            Attendance   | 24,487;48,477;40,387                            | amount point=.
            Population (millions)| 24.487;48.477                                   | unclear
            x            | 202001;202002;202111                            | text
            x            | 202001;202002;209950                            | amount
            x            | 612 345 678;655 120 993                         | text
            x            | 1 250 000;2 400 000                             | amount
            x            | 612 345 678 kr;655 120 993 kr                   | amount
            customerid   | 12;7;300                                        | text
            ORDERID      | 12;7;300                                        | text
            Auftragskonto| 1000594757                                      | text
            Kundennummer | 12;7;300                                        | text
            Kontostand   | 12;7;300                                        | amount
            Variable symbol 1 | 1111;308                                   | text
            x            | 1.2 Arab;3.5 Arab                               | text
            Skonto       | 12;7;300                                        | amount
            Prix de référence | 12;7;300                                   | amount
            Budget       | 120 000 000;250 000 000;480 500 000             | amount
            x            | 45 l;60 l;72 l;85 l;98 l;1 Cr                   | text
            x            | 45 Lk;60 Lk                                     | text
            lon          | 13.405;11.576;9.993;8.682;6.961;7;10            | unclear
            Lon kr       | 31.500 kr;28.000 kr;42.000 kr                   | amount point=,
            x            | 163000;98000;26.000;200.000;45.000;1.4;1.6      | unclear
            x            | 26.000;200.000;45.000;0.315;0.120               | amount point=.
            x            | 1.699;1.709;1.719;1.7;1.8                       | amount point=.
            prepaid      | 12;7;300                                        | amount
            x            | 12 Broadway;140 Broadway                        | text
            x            | 45 L;60 L;1.5 L                                 | amount point=. unit=L
            x            | 45 L;60 L;72 L;85 L;98 L;80 K                   | text
            x            | 1 1/2;3/4;2                                     | amount allow=fraction
            """)
    void aColumnAlone(String header, String column, String expected) {
        assertThat(outcome(Profiled.column(header, cells(column), ""))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.250;2.400;3.125           | 0,5;12,25;3     |         | amount point=,
            1.250;2.400;3.125           | 0.5;12.25;3     | point=, | amount point=.
            1.250;2.400;3.125           | a;b;c           | point=, | amount point=,
            1.25;2.400;3.125            | 0,5;12,25;3     | point=, | amount point=.
            350.000 €;420.000 €;1.250 € | 51.5;48.25;50.1 |         | amount point=,
            1.350 €;1.420 €;1.255 €     | 51.5;48.25;50.1 |         | unclear
            412;983;5.731;2.204;7.318   | 0.5;1;2;3;4     |         | unclear
            3.125%;4.250%;5.375%        | 0,5;12,25;3     |         | unclear
            24,487;48,477;40,387        | 150;230;1,341   |         | amount point=.
            """)
    void theDecimalMarkBesideAnotherColumn(String column, String other, String words, String expected) {
        String assumed = words == null ? "" : words;
        List<SourceColumn> table =
                List.of(Profiled.scanned("x", cells(column), assumed), Profiled.scanned("y", cells(other), assumed));
        assertThat(outcome(TableProfile.of(table, cells(column).size(), assumed).get(0)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01220;94107;10115                           | Leading zeros show that it holds codes; if they are amounts, plan it with allow=zeros
            5550123456;5550198765                       | Numbers that all have 10 digits are more likely codes.
            192.168.100.200;10.0.0.1;10.0.0.2           | It holds IP addresses.
            Renault;Skoda;Fiat;Kia;Audi;Opel;Seat;0012  | Too many of its cells are not amounts.
            """)
    void theReasonIsWhatMostCellsShow(String column, String reason) {
        assertThat(Profiled.column("x", cells(column), "").reason()).isEqualTo(reason);
    }

    @Test
    void paddedAmountsOfOneWidthReadOnceZerosAreAllowed() {
        assertThat(outcome(Profiled.column("x", cells("00001250;00000870"), "")))
                .isEqualTo("text");
        assertThat(outcome(Profiled.column("x", cells("00001250;00000870"), "allow=zeros")))
                .isEqualTo("amount allow=zeros");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,5;12,25", "1.000 €;2.000 €"})
    void otherColumnsMakeNoThousandsOfALatitude(String other) {
        List<SourceColumn> table = List.of(
                Profiled.scanned("Latitude", cells("51.512;48.137"), ""), Profiled.scanned("y", cells(other), ""));
        assertThat(outcome(TableProfile.of(table, 2, "").get(0))).isEqualTo("unclear");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 rooms;1 room;3 rooms;7  | rooms | x
            500 g;1 kg;250 g;2 kg     |       | x;x unit
            5 mW;7 MW;6 mW;8 MW       |       | x;x unit
            5 €;EUR 7                 | EUR   | x
            $5;5 €                    |       | x;x currency
            50+;100+                  |       | x
            50+;100                   |       | x;x bound
            """)
    void aPartIsSharedOrGetsAColumn(String column, String unit, String names) {
        Decision decision = Profiled.column("x", cells(column), "");
        assertThat(decision.unit()).isEqualTo(unit);
        assertThat(Profiled.table("x", cells(column), decision).outputs)
                .extracting(CleanTable.Output::name)
                .isEqualTo(cells(names));
    }

    @Test
    void aNumberThatStandsForNoValueIsCountedApartFromItsShape() {
        Decision decision = Profiled.column("x", cells("-999;-125;-999;-340"), "null=-999");
        assertThat(List.of(decision.converted(), decision.blank())).containsExactly(2L, 2L);
    }

    @Test
    void theBlanksWithinAUnitAreKeptAsTyped() {
        List<String> rows = cells("500 big   boxes;20 big   boxes");
        Decision decision = Profiled.column("x", rows, "");
        assertThat(decision.format()).isEqualTo("amount unit=\"big   boxes\"");
        CellRule rule = Profiled.table("x", rows, decision).outputs.get(0).rule();
        assertThat(rows).allSatisfy(row -> assertThat(rule.read(row)).isInstanceOf(Value.class));
    }

    /** The counts come from one cell of each shape, and are held here against reading every cell. */
    @Test
    void theCountsAreThoseOfEveryCellInAnyOrderAndSplit() {
        Random random = new Random(1);
        int numbers = 0;
        for (int i = 0; i < 1500; i++) {
            List<String> rows = new ArrayList<>();
            for (int shapes = i % 150 == 0 ? 1500 : random.nextInt(1, 4), most = 30; shapes > 0; shapes--, most = 3) {
                String shape = MessyCells.any(random).replaceAll("[0-9]", "#");
                random.ints(random.nextInt(1, most)).forEach(unused -> rows.add(MessyCells.filled(shape, random)));
            }
            Decision decision = Profiled.column("x", rows, "");
            Collections.shuffle(rows, random);
            ColumnShapes merged = new ColumnShapes();
            for (int from = 0, to; from < rows.size(); from = to) {
                to = random.nextInt(from, rows.size() + 1);
                merged.merge(ColumnShapes.of(Profiled.scanned("x", rows.subList(from, to), "")
                        .shapes()
                        .toBytes()));
            }
            assertThat(merged.toBytes())
                    .isEqualTo(Profiled.scanned("x", rows, "").shapes().toBytes());
            assertThat(TableProfile.of(List.of(new SourceColumn("x", true, merged)), rows.size(), ""))
                    .containsExactly(decision);
            if (decision.isNumber()) {
                numbers++;
                CellRule rule =
                        Profiled.table("x", rows, decision).outputs.get(0).rule();
                assertThat(List.of(decision.converted(), decision.rejected()))
                        .as("%s", rows)
                        .containsExactly(
                                rows.stream()
                                        .filter(row -> rule.read(row) instanceof Value)
                                        .count(),
                                rows.stream()
                                        .filter(row -> rule.read(row) instanceof Fault)
                                        .count());
            }
        }
        assertThat(numbers).isGreaterThan(200);
    }
}
