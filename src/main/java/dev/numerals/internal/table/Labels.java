package dev.numerals.internal.table;

import dev.numerals.internal.cldr.Letters;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.profile.ColumnShapes;
import dev.numerals.internal.read.Part;
import dev.numerals.internal.read.Units;
import java.util.ArrayList;
import java.util.List;

/** Picks the words that a column's rows share before or after their amounts, to be named with {@code unit=}. */
final class Labels {
    /** A label and its other forms must be on one number in this many. */
    private static final int SHARE = 10;

    private static final int MOST_LABELS = 16;

    private static final WordList STREETS =
            new WordList("street st road rd avenue ave lane ln drive way place court boulevard blvd"
                    + " broadway highway hill view terrace close rue chemin allée calle avenida rua via viale piazza straße strasse str weg platz straat"
                    + " gatan vägen ulica ul улица ул");
    private static final WordList MONTHS = new WordList(
            "jan feb mar apr may jun jul aug sep sept oct nov dec january february march"
                    + " april june july august september october november december januar februar märz mai juni juli oktober dezember"
                    + " janvier février mars avril juin juillet août septembre octobre novembre décembre enero febrero marzo abril mayo junio"
                    + " julio agosto septiembre octubre noviembre diciembre janv févr avr juil déc okt dez maj mei"
                    + " gennaio febbraio aprile maggio giugno luglio settembre ottobre dicembre janeiro fevereiro março maio junho"
                    + " julho setembro outubro novembro dezembro januari februari maart augustus augusti"
                    + " января февраля марта апреля мая июня июля августа сентября октября ноября декабря am pm uhr 月 日 号");
    private static final WordList ORDINALS =
            new WordList("st nd rd th er ère re ème eme e º ª o floor étage etage piso andar og этаж 階 楼 层");

    /** Dropping one of these would drop the number's sign. */
    private static final WordList SIGNS = new WordList("minus menos moins meno минус neg negative"
            + " debit credit débit crédit debet kredit débito crédito debe haber dare avere soll haben af bij dr cr db od"
            + " overdrawn refund deficit loss down decrease decline lower below under south west");

    /** Dropping one of these would change its size. */
    private static final WordList SCALES = new WordList("half dozen doz hundred hundreds thousand thou ths grand"
            + " million billion trillion lakh lac lk lpa crore arab kharab bn mn mm mio mill mil bil bill mds kk tsd тр"
            + " meur keur teur tkr mkr msek ksek tsek mnok tnok mdkk tdkk musd kusd kchf mchf tchf");

    /** A number in a unit follows one of these, as in {@code out of 10} and {@code per 100 g}. */
    private static final WordList PER = new WordList("per of pro par por je von sur su de di van av af z из на за");

    private static final WordList ONE_LETTER_UNITS = new WordList("g l h s v x");

    /** In the order of their rows. */
    final List<String> accepted = new ArrayList<>();

    private final List<Sample> numbers;
    private final ForeignScales scales;
    private final long rows;

    Labels(List<Sample> numbers, ForeignScales scales) {
        this.numbers = numbers;
        this.scales = scales;
        rows = Sample.rowsOf(numbers, sample -> true);
        for (Sample sample : numbers) {
            consider(sample.after, true);
        }
        for (Sample sample : numbers) {
            if (sample.after.isEmpty() || accepted.contains(sample.after)) {
                consider(sample.before, false);
            }
        }
    }

    boolean accepts(Sample sample) {
        return (sample.before.isEmpty() || accepted.contains(sample.before))
                && (sample.after.isEmpty() || accepted.contains(sample.after));
    }

    private void consider(String label, boolean trails) {
        if (label.isEmpty() || accepted.contains(label) || accepted.size() == MOST_LABELS) {
            return;
        }
        List<Sample> family = new ArrayList<>();
        for (Sample sample : numbers) {
            String own = trails ? sample.after : sample.before;
            if (!own.isEmpty() && UnitFamilies.areAlike(own, label)) {
                family.add(sample);
            }
        }
        long shared = Sample.rowsOf(family, sample -> true);
        if (SHARE * shared >= rows
                && (shared > 1 || rows == 1)
                && (trails ? isUnit(label, family, shared) : isCaption(label, family, shared))) {
            accepted.add(label);
        }
    }

    private boolean isUnit(String label, List<Sample> family, long shared) {
        boolean money = Sample.rowsOf(family, sample -> sample.has(Part.CURRENCY)) > 0;
        // Beside $1.20, 50 cents is not 50.
        boolean replacesCurrency = !money
                && SHARE * Sample.rowsOf(numbers, sample -> sample.has(Part.CURRENCY) && sample.after.isEmpty())
                        >= rows;
        if (replacesCurrency || isSide(label) || isLakh(label)) {
            return false;
        }
        if (isKnown(label)) {
            // After a currency, mm is millions.
            return !(money && changesTheValue(label));
        }
        List<String> words = WordList.wordsOf(label);
        String first = words.isEmpty() || !label.startsWith(words.get(0)) ? "" : words.get(0);
        if (abbreviatesScale(label, first, money)
                || (scales.mayBegin(label) && (money || !label.equals("mi")))
                || changesTheValue(label)
                || MONTHS.has(first)
                || label.endsWith(" ago")
                || ORDINALS.has(first)
                || Sample.rowsOf(family, sample -> sample.numeral.endsWith(".")) == shared
                || Characters.isDash(label.charAt(0))
                || "'\"@_:".indexOf(label.charAt(0)) >= 0) {
            return false;
        }
        boolean integers = Sample.rowsOf(family, sample -> sample.isInteger() && !sample.showsQuantity()) == shared;
        if (firstDigitOf(label) >= 0) {
            // Beside 4.5/5, the widest reader took 4/5 for a fraction.
            long fractions = Sample.rowsOf(numbers, sample -> sample.numeral.endsWith(label));
            // The 5 of 3/5 counts floors as likely as stars, and 2021T3 is a quarter.
            return SHARE * (shared + fractions) >= (SHARE - 1) * rows
                    && !holdsASecondAmount(label)
                    && !hasLongRun(label)
                    && (!integers || (!words.isEmpty() && label.indexOf(' ') > 0));
        }
        if (!integers) {
            return true;
        }
        // A name after a house number or a postcode, a code such as 2LDK, and anything after a year.
        boolean named = WordList.isCapital(label.charAt(0));
        boolean touches = family.get(0).shape.least().endsWith(family.get(0).numeral + label);
        int width = family.get(0).numeral.length();
        boolean oneWidth = width >= 4 && Sample.rowsOf(family, sample -> sample.numeral.length() != width) == 0;
        return !namesAStreet(label)
                && Sample.rowsOf(family, Sample::isYear) < shared
                && !(named && (touches || oneWidth || 2 * shared <= rows))
                && !words.isEmpty();
    }

    /** Whether the label's first word is one letter, as in {@code 1.1L Reviews}, but not in {@code $50 a day}. */
    private static boolean abbreviatesScale(String label, String first, boolean money) {
        boolean unit =
                ONE_LETTER_UNITS.has(label) || label.startsWith(first + "/") || first.equals("m") || first.equals("м");
        return isOneLetter(first) && !label.startsWith("a ") && (money || !unit);
    }

    private static boolean isOneLetter(String word) {
        return word.length() == 1 && !Characters.isEastAsian(word.charAt(0)) && Letters.isLetter(word.charAt(0));
    }

    /** Beside {@code 1.2 Cr} or {@code 80 K}, {@code 45 L} is lakhs sooner than litres. */
    private boolean isLakh(String label) {
        return Letters.fold(label).equals("l")
                && (Sample.rowsOf(numbers, sample -> sample.has(Part.CREDIT) || sample.has(Part.SCALE_WORD)) > 0
                        || SHARE * Sample.rowsOf(numbers, sample -> sample.has(Part.SCALE_SYMBOL)) >= rows);
    }

    /** South, west and a German debit are negative: {@code 33.5°S}, or {@code S} where other rows have {@code H}. */
    private boolean isSide(String label) {
        String letter = Characters.stripBlanks(label.substring(label.startsWith("°") ? 1 : 0));
        return List.of("S", "W", "O").contains(letter)
                && (label.startsWith("°")
                        || Sample.rowsOf(
                                        numbers,
                                        sample -> List.of("N", "E", "H").contains(sample.after))
                                > 0);
    }

    /** As {@code 5 ft 10} and {@code 10 to 20} do. The digits of {@code /5}, {@code out of 10} and {@code CO2} are a unit's. */
    private static boolean holdsASecondAmount(String label) {
        String typed = label.substring(0, firstDigitOf(label));
        String before = Characters.stripBlanks(typed);
        List<String> words = WordList.wordsOf(before);
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        return !before.endsWith("/") && (last.isEmpty() || !(typed.endsWith(last) || PER.has(last)));
    }

    /** {@code Sold 895 000 kr}, but not {@code Week 3}, {@code iOS 14.2} or {@code M€ 12}. */
    private boolean isCaption(String label, List<Sample> family, long shared) {
        return firstDigitOf(label) < 0
                && !isOneLetter(label)
                && !changesTheValue(label)
                && !scales.mayBegin(label)
                && !MONTHS.hasAnyWordOf(label)
                && !hasDashOrParenthesis(label)
                && 2 * Sample.rowsOf(family, sample -> sample.showsQuantity() || !sample.after.isEmpty()) > shared;
    }

    /** Japanese accounts mark a negative with a triangle, and quotations a fall with an arrow. */
    private static boolean changesTheValue(String label) {
        for (int i = 0; i < label.length(); i++) {
            if (Character.isSurrogate(label.charAt(i)) || "▲△▼▽▴▾↓↑↘↗⬇⬆±".indexOf(label.charAt(i)) >= 0) {
                return true;
            }
        }
        return SIGNS.hasAnyWordOf(label)
                || SCALES.hasAnyWordOf(label)
                || Letters.fold(label).equals("out");
    }

    private static boolean hasDashOrParenthesis(String label) {
        for (int i = 0; i < label.length(); i++) {
            if (Characters.isDash(label.charAt(i)) || label.charAt(i) == '(') {
                return true;
            }
        }
        return false;
    }

    static boolean namesAStreet(String label) {
        return STREETS.hasAnyWordOf(label);
    }

    static boolean isKnown(String label) {
        for (String unit : Units.KNOWN) {
            if (unit.equals(label) || (unit.length() > 1 && Letters.fold(unit).equals(Letters.fold(label)))) {
                return true;
            }
        }
        return false;
    }

    /** Cells that differ in such a run have one shape, so they need not share the label. */
    private static boolean hasLongRun(String label) {
        int run = 0;
        for (int i = 0; i < label.length() && run <= ColumnShapes.LONGEST_RUN_THAT_COUNTS; i++) {
            run = Characters.zeroOf(label.charAt(i)) >= 0 ? run + 1 : 0;
        }
        return run > ColumnShapes.LONGEST_RUN_THAT_COUNTS;
    }

    /** Or -1. That of {@code m2} does not count. */
    private static int firstDigitOf(String label) {
        for (int i = 0; i < label.length(); i++) {
            boolean power = i > 0 && Letters.fold(label.charAt(i - 1)) == 'm' && "23".indexOf(label.charAt(i)) >= 0;
            if (Characters.zeroOf(label.charAt(i)) >= 0 && !power) {
                return i;
            }
        }
        return -1;
    }
}
