package dev.numerals.internal.table;

import dev.numerals.internal.cldr.Letters;
import dev.numerals.internal.format.AllowChoice;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.FormatSpec;
import dev.numerals.internal.read.Part;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a column of codes from one of quantities, by its header and by the shapes of its numbers. */
final class Codes {
    private static final WordList HEADERS =
            new WordList("id ids uid uuid guid identifier identifiant kennung ид sku ean upc isbn gtin barcode"
                    + " isin iban ssn cpf cnpj siren siret nif fips"
                    + " code codes código codigo codice cod kod kode koodi kodu код mã"
                    + " zip zipcode postcode postal postalcode plz postleitzahl cep pincode postnummer postnr postinumero npa psč индекс"
                    + " phone telephone tel fax telefon telefono teléfono téléphone telefone telefoon puhelin telefonnummer phonenumber телефон"
                    + " version ver versión versão versao versione versie wersja verze sürüm версия"
                    + " date datum fecha dato tarih tanggal päivämäärä ngày дата"
                    + " season saison temporada stagione seizoen sezon sezóna säsong sæson sesong kausi сезон");

    /** These end a header of codes, as in {@code Invoice No}, and begin one of quantities, as in {@code Floor area}. */
    private static final WordList LAST_WORDS =
            new WordList("no nr nummer number account konto auftragskonto gegenkonto sachkonto"
                    + " symbol ref reference referenz referentie floor etage étage piso andar våning piętro этаж");

    /** A database that folds names leaves {@code customerid} one word. Any word before id would take {@code prepaid} too. */
    private static final WordList THINGS_WITH_IDS =
            new WordList("account article author category city client company country"
                    + " customer employee event game group invoice item job listing location match member movie order patient"
                    + " person player post product record region row session shop state station store student supplier team"
                    + " ticket transaction user vendor");

    /** Scripts without blanks have no whole words, so these count anywhere in a header. */
    private static final String UNSPACED_HEADERS = "编号 編號 代码 代碼 邮编 电话 電話 日期 版本 赛季 番号 コード 日付 バージョン 코드 번호 날짜";

    /** {@code Goals per season} and {@code Sales to date} are quantities. */
    private static final WordList RATES = new WordList("per to by pro par por je");

    private static final WordList COUNTS = new WordList("no number total average mean votes");

    private static final int LONG_DIGITS = 7;

    /** Those of a phone number such as {@code 612 345 678}. Prices such as {@code 1 250 000} often have one width. */
    private static final int LONG_SPACED_DIGITS = 9;

    /** A sign of a code counts if one number in this many has it. */
    private static final int SHARE = 50;

    private Codes() {}

    /** Why the numbers are codes, as a clause; null if nothing says so. */
    static @Nullable String reasonFor(String header, List<Sample> numbers, List<Sample> all, FormatSpec assumed) {
        long rows = Sample.rowsOf(numbers, sample -> true);
        if (rows == 0
                || 2 * Sample.rowsOf(numbers, sample -> sample.showsQuantity() || Labels.isKnown(sample.after))
                        > rows) {
            return null;
        }
        String word = codeWordOf(header);
        word = word == null && Sample.rowsOf(numbers, Sample::isBare) == rows ? lastCodeWordOf(header) : word;
        if (word != null) {
            return "the header's word \"" + word + "\" says that it holds codes";
        }
        if (2 * Sample.rowsOf(numbers, Sample::isDressed) > rows) {
            return null;
        }
        long padded = Sample.rowsOf(numbers, sample -> sample.has(Part.LEADING_ZERO));
        int width = widthOf(numbers.get(0));
        boolean oneWidth =
                width > 0 && rows > 1 && 20 * Sample.rowsOf(numbers, sample -> widthOf(sample) == width) >= 19 * rows;
        boolean zerosAllowed = padded > 0 && !assumed.refuses(AllowChoice.ZEROS);
        if (oneWidth && width >= LONG_DIGITS && !zerosAllowed) {
            return "numbers that all have " + width + " digits are more likely codes";
        }
        if (padded > 0 && (oneWidth || (SHARE * padded >= rows && !padsAmounts(numbers))) && !zerosAllowed) {
            return "leading zeros show that it holds codes; if they are amounts, plan it with allow=zeros";
        }
        if (rows > 2
                && Sample.rowsOf(numbers, sample -> isMonth(sample.numeral) && isMonth(sample.greatestNumeral()))
                        == rows) {
            return "it holds months with their years";
        }
        long digitRows = Sample.rowsOf(all, sample -> sample.hasDigit);
        return Sample.rowsOf(all, sample -> isAddress(sample.shape.least()) && isAddress(sample.shape.greatest()))
                        == digitRows
                ? "it holds IP addresses"
                : null;
    }

    /** As in {@code 0001234.50}, but not in {@code 01.02} or {@code 0040100}. */
    static boolean padsAmounts(List<Sample> numbers) {
        long padded = Sample.rowsOf(numbers, sample -> sample.has(Part.LEADING_ZERO));
        return padded > 0
                && padded
                        == Sample.rowsOf(
                                numbers,
                                sample -> sample.has(Part.LEADING_ZERO)
                                        && (sample.showsQuantity()
                                                || (sample.hasPoint
                                                        && sample.numeral.length() > "01.02".length()
                                                        && Characters.isAsciiDigit(sample.numeral.charAt(2)))));
    }

    /** The digits of a bare integer, of a long one with blanks, or of one that a spreadsheet made into {@code 4.01E+12}; else 0. */
    private static int widthOf(Sample sample) {
        int exponent = sample.numeral.indexOf("E+");
        BigInteger power = exponent < 0 || sample.numeral.length() - exponent != 4
                ? null
                : Characters.parseInteger(sample.numeral.substring(exponent + 1));
        return power != null ? power.intValue() + 1 : sample.isBare() ? sample.numeral.length() : spacedWidthOf(sample);
    }

    private static int spacedWidthOf(Sample sample) {
        int digits = 0;
        for (char c : sample.shape.least().toCharArray()) {
            if (Characters.isAsciiDigit(c)) {
                digits++;
            } else if (!Characters.isBlank(c)) {
                return 0;
            }
        }
        boolean round =
                sample.numeral.endsWith("000") && sample.greatestNumeral().endsWith("000");
        return digits >= LONG_SPACED_DIGITS && !round ? digits : 0;
    }

    private static @Nullable String codeWordOf(String header) {
        List<String> words = WordList.wordsOf(header);
        for (int i = 0; i < words.size(); i++) {
            if (isCodeWord(words.get(i)) && !(i > 0 && RATES.has(words.get(i - 1)))) {
                return words.get(i);
            }
        }
        for (String word : UNSPACED_HEADERS.split(" ", -1)) {
            if (header.contains(word)) {
                return word;
            }
        }
        return null;
    }

    private static boolean isCodeWord(String word) {
        return HEADERS.has(word)
                || (Letters.fold(word).endsWith("id") && THINGS_WITH_IDS.has(word.substring(0, word.length() - 2)));
    }

    /** Alone, {@code No} may count votes, and {@code Number} anything. German joins its words: {@code Kundennummer}. */
    private static @Nullable String lastCodeWordOf(String header) {
        List<String> words = WordList.wordsOf(header);
        if (words.isEmpty() || header.endsWith("#")) {
            return words.isEmpty() ? null : "#";
        }
        String last = words.get(words.size() - 1);
        String earlier = words.size() > 1 ? words.get(words.size() - 2) : "total";
        boolean counts = RATES.has(earlier) || (COUNTS.has(earlier) && COUNTS.has(last));
        return (LAST_WORDS.has(last) || Letters.fold(last).endsWith("nummer")) && !counts ? last : null;
    }

    /** {@code 3.2020}, {@code 2020.03} or {@code 202003}. */
    private static boolean isMonth(String numeral) {
        String[] parts = numeral.length() == 6 && numeral.indexOf('.') < 0
                ? new String[] {numeral.substring(0, 4), numeral.substring(4)}
                : numeral.split("\\.", -1);
        if (parts.length != 2) {
            return false;
        }
        boolean yearLeads = parts[0].length() == 4 && parts[1].length() == 2;
        return isBetween(parts[yearLeads ? 0 : 1], 1900, 2099) && isBetween(parts[yearLeads ? 1 : 0], 1, 12);
    }

    private static boolean isBetween(String digits, int least, int most) {
        BigInteger value = digits.length() > String.valueOf(most).length() ? null : Characters.parseInteger(digits);
        return value != null && value.intValue() >= least && value.intValue() <= most;
    }

    private static boolean isAddress(String text) {
        String[] parts = text.split("\\.", -1);
        boolean fits = parts.length == 4;
        for (int i = 0; fits && i < parts.length; i++) {
            fits = isBetween(parts[i], 0, 255);
        }
        return fits;
    }
}
