package dev.numerals.cli.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Finding the table in a file. Here ¶ ends a line and → is a tab; a row is shown as its line, then its cells. */
class LayoutTest {
    private static final Choices UNTOLD = Choices.NONE;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a,b¶1,2                                   => 1[a][b] 2[1][2]
            a→b¶1,5→2,5                               => 1[a][b] 2[1,5][2,5]
            a|b¶x;y|2                                 => 1[a][b] 2[x;y][2]
            a;b¶1,5;2,5¶3,5;4                         => 1[a][b] 2[1,5][2,5] 3[3,5][4]
            item;price, EUR¶x;1,5¶y;2,75              => 1[item][price, EUR] 2[x][1,5] 3[y][2,75]
            name, first→city¶Doe, J→Rome              => 1[name, first][city] 2[Doe, J][Rome]
            id,tags¶1,x;y¶2,p;q                       => 1[id][tags] 2[1][x;y] 3[2][p;q]
            "a";"b,c"¶"1";"2,3"                       => 1[a][b,c] 2[1][2,3]
            a, b¶"x, y", "z"¶p, 1                     => 1[a][ b] 2[x, y][z] 3[p][ 1]
            Prices, 2024¶a;b¶x;1,5¶y;2,5              => 2[a][b] 3[x][1,5] 4[y][2,5]
            Sales; by day¶¶a,b¶1,2                    => 3[a][b] 4[1][2]
            sep=;¶a,b;c¶x,y;z                         => 2[a,b][c] 3[x,y][z]
            "sep=:",,¶a:b¶1:2                         => 2[a][b] 3[1][2]
            SEP=\\t¶a→b¶1→2                           => 2[a][b] 3[1][2]
            price¶1,5¶2,75¶3,25                       => 1[price] 2[1,5] 3[2,75] 4[3,25]
            price¶7¶1,5¶ask¶12,50 €¶48,-              => 1[price] 2[7] 3[1,5] 4[ask] 5[12,50 €] 6[48,-]
            price¶1,234,567¶$2,345,678.50             => 1[price] 2[1,234,567] 3[$2,345,678.50]
            weight¶1,5 kg¶2,5 kg                      => 1[weight] 2[1,5 kg] 3[2,5 kg]
            price¶"1,5"¶2                             => 1[price] 2[1,5] 3[2]
            item¶Hose, red¶Bolt¶Nut                   => 1[item] 2[Hose, red] 3[Bolt] 4[Nut]
            k,v¶1,"t¶a|b¶x|1¶y|2¶z|3¶w|4"             => 1[k][v] 2[1][t¶a|b¶x|1¶y|2¶z|3¶w|4]
            k, v;¶1, x;¶2, y;                         => 1[k][ v;] 2[1][ x;] 3[2][ y;]
            x,y¶1,5¶2,75                              => 1[x][y] 2[1][5] 3[2][75]
            a~b~c¶x,y~1~2                             => 1[a][b][c] 2[x,y][1][2]
            id,tag¶1,a#b#c¶2,d#e#f                    => 1[id][tag] 2[1][a#b#c] 3[2][d#e#f]
            k  v   n¶ 1  "x y" 2 ¶3  z   4            => 1[k][v][n] 2[1][x y][2] 3[3][z][4]
            price in EUR¶1 250 000¶2 500 000          => 1[price in EUR] 2[1 250 000] 3[2 500 000]
            a,b¶"x \\"y\\", \\\\ \\n",1              => 1[a][b] 2[x "y", \\ \\n][1]
            a,b¶"C:\\",1¶"\\\\x",2                    => 1[a][b] 2[C:\\][1] 3[\\\\x][2]
            [a],b¶1,2                                 => 1[[a]][b] 2[1][2]
            """)
    void findsTheSeparator(String file, String table) throws IOException {
        assertThat(read(file, UNTOLD)).isEqualTo(table);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ¶ ¶a,b¶1,2                                => 3[a][b] 4[1][2]
            a;b                                       => 1[a][b]
            Title¶¶a;b                                => 3[a][b]
            Title¶a,b¶1,2                             => 2[a][b] 3[1][2]
            Title¶a,b,c¶x,y,z                         => 2[a][b][c] 3[x][y][z]
            Title¶2024¶Draft¶a;b¶x;1                  => 4[a][b] 5[x][1]
            Title,,¶,,¶a,b,c¶x,y,z                    => 3[a][b][c] 4[x][y][z]
            ;Title;¶a;b;c¶x;y;z                       => 2[a][b][c] 3[x][y][z]
            "Two¶lines";¶a;b¶x;y                      => 3[a][b] 4[x][y]
            Account;123¶By;Al¶a;b;c¶x;y;1¶p;q;2       => 3[a][b][c] 4[x][y][1] 5[p][q][2]
            By;Al;¶;;¶a;b;c¶x;y;z                     => 3[a][b][c] 4[x][y][z]
            Account;123¶¶a;b¶x;1                      => 3[a][b] 4[x][1]
            By:;Al¶¶a;b¶x;1                           => 3[a][b] 4[x][1]
            ;In;;Out;¶k;a;b;c;d¶x;1;2;3;4             => 2[k][a][b][c][d] 3[x][1][2][3][4]
            ,a¶0,5¶1,6                                => 1[null][a] 2[0][5] 3[1][6]
            a,,¶x,1,2¶y,3,4                           => 1[a][null][null] 2[x][1][2] 3[y][3][4]
            a,b,¶x,y,z                                => 1[a][b][null] 2[x][y][z]
            land,2019,2020¶x,5,6                      => 1[land][2019][2020] 2[x][5][6]
            ,2024-01-31,2024-02-29¶x,5,6              => 1[null][2024-01-31][2024-02-29] 2[x][5][6]
            Q1,Q2¶5,6                                 => 1[Q1][Q2] 2[5][6]
            a,b¶¶x,N/A¶¶y,1                           => 1[a][b] 3[x][N/A] 5[y][1]
            a,b¶x,1¶¶c,d¶y,2                          => 1[a][b] 2[x][1] 4[c][d] 5[y][2]
            a,b,c,d¶w,x,y,z¶a,b,c,e                   => 1[a][b][c][d] 2[w][x][y][z] 3[a][b][c][e]
            a,b¶x,y¶a,b¶p,q                           => 1[a][b] 2[x][y] 3[a][b] 4[p][q]
            x;1,5¶y;2,5                               => 0[][] 1[x][1,5] 2[y][2,5]
            7¶1,5¶2,75                                => 0[] 1[7] 2[1,5] 3[2,75]
            Bolt;2000¶Nut;15                          => 0[][] 1[Bolt][2000] 2[Nut][15]
            2024-01-31;x¶2024-02-29;y                 => 0[][] 1[2024-01-31][x] 2[2024-02-29][y]
            Rome;Al¶Rome;Bo                           => 0[][] 1[Rome][Al] 2[Rome][Bo]
            x;4 rooms¶y;12 rooms                      => 0[][] 1[x][4 rooms] 2[y][12 rooms]
            Title¶¶x;1¶y;2                            => 0[][] 3[x][1] 4[y][2]
            w¶x;1;a¶y;2;b                             => 0[][][] 1[w] 2[x][1][a] 3[y][2][b]
            Sales, by day¶a,b¶1,2¶3,4                 => 2[a][b] 3[1][2] 4[3][4]
            Staff, by town¶a,b,c¶x,y,z¶p,q,r          => 2[a][b][c] 3[x][y][z] 4[p][q][r]
            a, b¶x,2¶y,4                              => 1[a][ b] 2[x][2] 3[y][4]
            ;In;;Out;¶k;a;b;a;b¶x;1;2;3;4             => 1[k][In a][In b][Out a][Out b] 3[x][1][2][3][4]
            k;l;In;¶;;a;b¶x;y;1;2                     => 1[k][l][In a][In b] 3[x][y][1][2]
            a,b,b¶x,ask,ask¶y,1,2                     => 1[a][b][b] 2[x][ask][ask] 3[y][1][2]
            In;;Out;;k¶a;b;a;b;¶1;2;3;4;x             => 1[In a][In b][Out a][Out b][k] 3[1][2][3][4][x]
            t,v¶s,m¶1,2¶3,4                           => 1[t][v] 2[s][m] 3[1][2] 4[3][4]
            "x","y"¶"a",1.5,2.5¶"b",3.5,4.5           => 1[row_name][x][y] 2[a][1.5][2.5] 3[b][3.5][4.5]
            x→y¶a→1→2¶b→3→4                           => 1[row_name][x][y] 2[a][1][2] 3[b][3][4]
            `# "odd, note¶a,b¶1,2¶# end¶#3,4`         => 2[a][b] 3[1][2] 5[#3][4]
            `#,item¶1,nut`                            => 1[#][item] 2[1][nut]
            `# note¶#a,b¶1,2`                         => 2[#a][b] 3[1][2]
            `#ff0000,1¶#00ff00,2¶white,3`             => 0[][] 1[#ff0000][1] 2[#00ff00][2] 3[white][3]
            `#id,n¶x,ask¶y,2¶z,3`                     => 1[#id][n] 2[x][ask] 3[y][2] 4[z][3]
            `#id,n¶#1,3¶x,ask¶y,5¶z,6`                => 1[#id][n] 2[#1][3] 3[x][ask] 4[y][5] 5[z][6]
            `# by Al, Bo¶a,b¶1,2`                     => 2[a][b] 3[1][2]
            k, n¶x,ask¶y,2¶z,3                        => 1[k][ n] 2[x][ask] 3[y][2] 4[z][3]
            k, net n¶x,ask¶y,2¶z,3¶w,ask              => 1[k][ net n] 2[x][ask] 3[y][2] 4[z][3] 5[w][ask]
            k,n,n¶x,ill,away¶y,1,2                    => 1[k][n][n] 2[x][ill][away] 3[y][1][2]
            k,n,n¶,a,b¶y,1,2                          => 1[k][n a][n b] 3[y][1][2]
            bolt,1/4,1/2¶x,5,6                        => 1[bolt][1/4][1/2] 2[x][5][6]
            x,1/4,1/2¶y,3/4,1/8                       => 0[][][] 1[x][1/4][1/2] 2[y][3/4][1/8]
            node1,node2,n¶node7,node9,5               => 1[node1][node2][n] 2[node7][node9][5]
            node1,node2¶node7,node9                   => 0[][] 1[node1][node2] 2[node7][node9]
            a,b¶1,2¶# x                               => 1[a][b] 2[1][2] 3[# x]
            """)
    void findsTheHeader(String file, String table) throws IOException {
        assertThat(read(file, UNTOLD)).isEqualTo(table);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a;b¶¶1;2¶ ; ¶;;;;¶"";""¶3;4¶\u001A        => 1[a][b] 3[1][2] 7[3][4]
            a;b¶"x¶¶y";1¶z;2                          => 1[a][b] 2[x¶¶y][1] 5[z][2]
            a;b;¶1;2;                                 => 1[a][b] 2[1][2][null]
            a;b¶1;2;¶3;4;¶Total                       => 1[a][b] 2[1][2][null] 3[3][4][null] 4[Total]
            a;b;c¶1;2¶3¶4;5;6                         => 1[a][b][c] 2[1][2] 3[3] 4[4][5][6]
            a;b;c¶ 007 ;"";¶3/4" bore;"x""y";=1+1     => 1[a][b][c] 2[ 007 ][][null] 3[3/4" bore][x"y][=1+1]
            """)
    void keepsEachRowWithItsLine(String file, String table) throws IOException {
        assertThat(read(file, UNTOLD)).isEqualTo(table);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a,b;c¶x,y;z                   => f: the separator is in doubt: comma cuts 2 of 2 rows into 2 cells, and semicolon cuts 2 of 2 rows into 2 cells; give --import-separator comma, or --import-separator semicolon
            name¶Doe, John¶Roe, Jane      => f: the separator is in doubt: comma cuts 2 of 2 rows into 2 cells, but the line above them is one cell; give --import-separator comma, or --import-separator none
            name¶Al¶Doe, J, Jr¶Roe, J, Sr => f: the separator is in doubt
            price, EUR¶1,5¶2,75           => f: the separator is in doubt: comma cuts 3 of 3 rows into 2 cells, but its commas may be those of numbers
            1,5¶2,75                      => f: the separator is in doubt
            By;Al¶¶a;b¶x;1                => f:1: the header may be this line or line 3; give --import-header 1, or --import-header 3
            "a","b"¶"x",1,250¶"y",2,500   => f:2: the row has 3 cells
            a,b¶'x,y',2                   => f:2: the row has 3 cells, but the header on line 1 has 2; a cell that holds the separator (comma) needs quotes; give --import-quote "'"
            [¶  {"a": 1}¶]                => f: the file is JSON
            [[1, 2], [3, 4]]              => f: the file is JSON
            a,b¶x,1,250                   => f:2: the row has 3 cells, but the header on line 1 has 2
            a,b¶x,y,z¶p,q,r               => f:2: the row has 3 cells
            a;b¶"x¶y";1¶z;1;250           => f:4: the row has 3 cells
            a,b,note¶x,1,¶y,1,250,        => f:3: the row has 4 cells
            a;b¶1,5;2,5¶1,0;2,0;3         => f:3: the row has 3 cells
            a,b¶1,2¶3,"4¶5,6              => f:3: a quoted cell is never closed
            a,b¶1,"2" x                   => f:2: a quoted cell is never closed, has text after
            "x" "y"¶"r1" 1 2¶"r2" 3 4     => f:1: a quoted cell is never closed, has text after its closing quote, or is too long; give --import-separator space
            ¶;;¶                          => f: the file is empty
            <!DOCTYPE html>¶<p>a,b        => f: the file is HTML or XML
            """)
    void refusesADoubtOrAFault(String file, String message) throws IOException {
        assertThat(read(file, UNTOLD)).startsWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a,b;c¶x,y;z¶p,q,r;s¶t,u;v     => 0
            a,b;c¶x,y;z                   => 2
            a,b¶1,"2" x                   => 1
            a,b¶1,"2,5" x                 => 0
            a,b¶x,1,250                   => 0
            a,b¶1,2¶1,3¶c,d,e¶3,4,5       => 1
            By;Al¶¶a;b¶x;1                => 2
            By;Al¶¶a;b¶x;1¶y;2¶z;3;4      => 0
            """)
    void everySuggestedFlagWorks(String file, int suggestions) throws IOException {
        Matcher advice = Pattern.compile("--import-(\\w+) ([^\\s,]+)").matcher(read(file, UNTOLD));
        int found = 0;
        while (advice.find()) {
            Flag flag = Flag.valueOf(advice.group(1).toUpperCase(Locale.ROOT));
            assertThat(read(file, UNTOLD.with(flag, advice.group(2)))).doesNotStartWith("f:");
            found++;
        }
        assertThat(found).isEqualTo(suggestions);
    }

    @Test
    void aControlCharacterIsSuggestedAsItCanBeTyped() throws IOException {
        String file = "a,x\u0001b¶1,5\u00012¶3,5,6\u00014";
        assertThat(read(file, UNTOLD)).endsWith("give --import-separator '\\x01'");
        assertThat(read(file, UNTOLD.with(Flag.SEPARATOR, "\\x01"))).isEqualTo("1[a,x][b] 2[1,5][2] 3[3,5,6][4]");
    }

    @Test
    void obeysEachChoice() throws IOException {
        assertThat(read("t,v¶s,m¶1,2", UNTOLD.with(Flag.HEADER, "1-2"))).isEqualTo("1[t s][v m] 3[1][2]");
        assertThat(read("a b¶x  1", UNTOLD.with(Flag.SEPARATOR, "space"))).isEqualTo("1[a][b] 2[x][1]");
        assertThat(read("a,b¶\"x\\\\y\",1", UNTOLD.with(Flag.ESCAPE, "backslash")))
                .isEqualTo("1[a][b] 2[x\\y][1]");
        assertThat(read("sep=;¶a,b;c¶x,y;z", UNTOLD.with(Flag.SEPARATOR, "comma")))
                .isEqualTo("2[a][b;c] 3[x][y;z]");
        assertThat(read("price, EUR¶1,5", UNTOLD.with(Flag.SEPARATOR, "none"))).isEqualTo("1[price, EUR] 2[1,5]");
        assertThat(read("\"Best\" prices¶a,b¶10;20¶1;2", UNTOLD.with(Flag.HEADER, "3")))
                .isEqualTo("3[10][20] 4[1][2]");
        assertThat(read("a→b¶\"Al\" Y→\"2", UNTOLD.with(Flag.QUOTE, "none"))).isEqualTo("1[a][b] 2[\"Al\" Y][\"2]");
        assertThat(read("a,b¶'x,y',2", UNTOLD.with(Flag.QUOTE, "'"))).isEqualTo("1[a][b] 2[x,y][2]");
        assertThat(read("a,b¶¶1,2", UNTOLD.with(Flag.HEADER, "2"))).contains("empty or past the end");
        assertThat(read("a,b¶1,2", UNTOLD.with(Flag.HEADER, "9"))).contains("empty or past the end");
    }

    @Test
    void withoutAHeaderEveryRowIsData() throws IOException {
        Choices none = UNTOLD.with(Flag.HEADER, "none");
        assertThat(read("x;1,5¶y;2,5", none)).isEqualTo("0[][] 1[x][1,5] 2[y][2,5]");
        assertThat(read("Title¶x;1¶y;2", none)).isEqualTo("0[][] 1[Title] 2[x][1] 3[y][2]");
        assertThat(read("1,5¶2,75", none)).startsWith("f: the separator is in doubt");
        assertThat(read("x;1¶y;2¶z;3;4", none)).startsWith("f:3: the row has 3 cells, but the first rows have 2");
    }

    @Test
    void checksTheRowsFarBelowThoseItLookedAt() throws IOException {
        String rows = "xxxxxxxxxx;1;¶".repeat(100_000);
        assertThat(read("a;b;c¶" + rows + "x;1;2;3", UNTOLD)).startsWith("f:100002: the row has 4 cells");
        assertThat(read("a;b;¶" + rows + "x;1;2", UNTOLD)).endsWith(" 100002[x][1][2]");
    }

    private static String read(String text, Choices choices) throws IOException {
        List<String> results = new ArrayList<>();
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            byte[] bytes = text.replace("¶", lineEnd).replace('→', '\t').getBytes(UTF_8);
            results.add(Tables.show(bytes, choices).replace(lineEnd, "¶"));
        }
        assertThat(results).containsOnly(results.get(0));
        return results.get(0);
    }
}
