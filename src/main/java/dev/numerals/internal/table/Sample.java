package dev.numerals.internal.table;

import dev.numerals.internal.cldr.Letters;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.UnitTexts;
import dev.numerals.internal.profile.Shape;
import dev.numerals.internal.read.Cell;
import dev.numerals.internal.read.Part;
import dev.numerals.internal.read.Term;
import dev.numerals.internal.read.WidestReader;
import java.util.List;
import java.util.function.Predicate;

/**
 * One {@link Shape} of a column, taken apart: the words before the amount, the amount as the widest reader sees it, and
 * the words after it. {@code Sold 895 000 kr} has {@code Sold} before it, and {@code 1.996 €/m2} has {@code /m2} after.
 */
final class Sample {
    private static final int LONGEST_LABEL = 32;

    final Shape shape;
    final long rows;
    final boolean hasDigit;

    /** Whether some format reads what stands between the labels as a number. The rest says nothing if not. */
    boolean isNumber;

    /** Whether some format reads the whole text as no value. */
    boolean isNoValue;

    String before = "";
    String after = "";

    /** The digits with their marks, and where they start. */
    String numeral = "";

    int start;
    boolean hasPoint;

    /** The scale's letter, the flags, and the sign, as typed. */
    String letter = "";

    String flags = "";
    String sign = "";
    boolean signTrails;
    boolean boundTrails;
    boolean letterIsSpaced;

    private int parts;
    private int from;
    private int fromEnd;

    Sample(Shape shape, WidestReader reader) {
        this.shape = shape;
        rows = shape.rows();
        String text = shape.least();
        int firstDigit = 0;
        while (firstDigit < text.length() && Characters.zeroOf(text.charAt(firstDigit)) < 0) {
            firstDigit++;
        }
        hasDigit = firstDigit < text.length();
        boolean found = take(text, 0, text.length(), reader);
        for (int left = 0; !found && hasDigit && left <= Math.min(firstDigit, LONGEST_LABEL); left++) {
            for (int right = text.length();
                    !found && isBoundary(text, left) && right > firstDigit && text.length() - right <= LONGEST_LABEL;
                    right--) {
                found = isBoundary(text, right) && take(text, left, right, reader);
            }
        }
    }

    /** Whether a label may begin or end there. None does within a word or a numeral, or cuts a sign off its digits. */
    private static boolean isBoundary(String text, int at) {
        if (at == 0 || at == text.length()) {
            return true;
        }
        char left = text.charAt(at - 1);
        char right = text.charAt(at);
        if (Characters.isBlank(left) || Characters.isBlank(right)) {
            return true;
        }
        if (isWordChar(left) && isWordChar(right)) {
            return Characters.isEastAsian(left) || Characters.isEastAsian(right);
        }
        boolean leftDigit = Characters.zeroOf(left) >= 0;
        boolean rightDigit = Characters.zeroOf(right) >= 0;
        return !(leftDigit && rightDigit) && !(rightDigit && (left == '.' || left == ',' || Characters.isDash(left)));
    }

    private static boolean isWordChar(char c) {
        return Letters.isLetter(c) || c == '²' || c == '³';
    }

    private boolean take(String text, int left, int right, WidestReader reader) {
        Cell cell = Cell.spare().holding(text.substring(left, right));
        boolean whole = left == 0 && right == text.length();
        if (!reader.read(cell)) {
            return false;
        }
        if (cell.content() != Cell.Content.NUMBER || !cell.has(Part.QUANTITY)) {
            isNoValue = whole && cell.content() == Cell.Content.NO_VALUE;
            parts = whole ? cell.parts() : 0;
            return whole;
        }
        if (cell.knownUnit() >= 0) {
            return take(text, left, left + cell.startOf(Part.UNIT), reader);
        }
        before = Characters.stripBlanks(text.substring(0, left));
        after = Characters.stripBlanks(text.substring(right));
        // The p of 5 p a is no flag, and the m of 5 m/min no scale.
        boolean startsLabel = !after.isEmpty()
                && (cell.has(Part.FLAG)
                        || (cell.has(Part.SCALE_SYMBOL)
                                && !cell.has(Part.CURRENCY)
                                && cell.endOf(Part.SCALE_SYMBOL) == right - left
                                && !Characters.isBlank(text.charAt(right))
                                && !cell.is(Part.SCALE_SYMBOL, 'k')));
        if (startsLabel || !isLabel(before) || !isLabel(after)) {
            return false;
        }
        note(cell, left);
        from = left;
        fromEnd = text.length() - right;
        return true;
    }

    private static boolean isLabel(String text) {
        return text.isEmpty() || UnitTexts.isFit(text);
    }

    private void note(Cell cell, int offset) {
        Term last = cell.lastTerm();
        isNumber = true;
        parts = cell.parts();
        numeral = cell.textOf(Part.QUANTITY);
        start = offset + cell.startOf(Part.QUANTITY);
        hasPoint = last != null && last.hasPoint();
        letter = cell.textOf(Part.SCALE_SYMBOL);
        flags = cell.textOf(Part.FLAG);
        sign = cell.textOf(Part.SIGN);
        signTrails = has(Part.SIGN) && cell.startOf(Part.SIGN) > cell.startOf(Part.QUANTITY);
        boundTrails = has(Part.BOUND) && cell.startOf(Part.BOUND) > cell.startOf(Part.QUANTITY);
        letterIsSpaced = has(Part.SCALE_SYMBOL) && cell.startOf(Part.SCALE_SYMBOL) > cell.endOf(Part.QUANTITY);
    }

    boolean has(Part part) {
        return part.isIn(parts);
    }

    /** One of its texts without the labels. */
    String amountOf(String text) {
        return text.length() == shape.least().length() ? text.substring(from, text.length() - fromEnd) : text;
    }

    /** The numeral of its greatest text. */
    String greatestNumeral() {
        String text = shape.greatest();
        return text.length() == shape.least().length() ? text.substring(start, start + numeral.length()) : numeral;
    }

    /** Whether its numeral is digits and nothing else. */
    boolean isInteger() {
        for (int i = 0; i < numeral.length(); i++) {
            if (Characters.zeroOf(numeral.charAt(i)) < 0) {
                return false;
            }
        }
        return isNumber;
    }

    /** Whether all its numerals are years, as far as digits can show. */
    boolean isYear() {
        return numeral.length() == 4
                && isInteger()
                && numeral.compareTo("1800") >= 0
                && greatestNumeral().compareTo("2100") <= 0;
    }

    /** Whether something beside the digits says that they are a quantity: a currency, a percent sign or a scale word. */
    boolean showsQuantity() {
        return has(Part.CURRENCY)
                || has(Part.PERCENT)
                || has(Part.SCALE_WORD)
                || has(Part.UNIT)
                || has(Part.NAMED_AFTER)
                || has(Part.NAMED_BEFORE);
    }

    /** The same, counting a label after them and a scale's letter. */
    boolean isDressed() {
        return showsQuantity() || !after.isEmpty() || has(Part.SCALE_SYMBOL);
    }

    /** Whether its value is its numeral times a power of ten. */
    boolean isScaled() {
        return has(Part.PERCENT) || has(Part.SCALE_WORD) || has(Part.SCALE_SYMBOL);
    }

    /** Whether it is an integer with no sign, no mark and no word. */
    boolean isBare() {
        return isInteger() && !isDressed() && before.isEmpty() && sign.isEmpty();
    }

    static long rowsOf(List<Sample> samples, Predicate<Sample> test) {
        long rows = 0;
        for (Sample sample : samples) {
            rows += test.test(sample) ? sample.rows : 0;
        }
        return rows;
    }
}
