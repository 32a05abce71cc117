package dev.numerals.internal.format;

import java.util.ArrayList;
import java.util.List;

/** The scales at which a format shows numbers, from the least. The writer and both readers know no others. */
public final class ScaleTable {
    private static final List<String> COMPACT_LETTERS = List.of("K", "M", "B", "T");

    private final List<Scale> rows = new ArrayList<>();

    /** Takes the signs, and the prefix and suffix that stand inside them. */
    ScaleTable(FormatSpec spec, Notation notation, Affixes plus, Affixes minus, Affixes own) {
        Affixes positive = plus.around(own);
        Affixes negative = minus.around(own);
        if (spec.has(FormatWord.PERCENT)) {
            add(-2, notation.escape("%"), positive, negative);
            return;
        }
        add(0, "", positive, negative);
        for (int i = 0; spec.has(FormatWord.COMPACT) && i < COMPACT_LETTERS.size(); i++) {
            add(3 * (i + 1), COMPACT_LETTERS.get(i), positive, negative);
        }
    }

    private void add(int power, String symbol, Affixes positive, Affixes negative) {
        Affixes inner = new Affixes("", symbol);
        rows.add(new Scale(power, symbol, positive.around(inner), negative.around(inner)));
    }

    public int size() {
        return rows.size();
    }

    public Scale row(int index) {
        return rows.get(index);
    }

    /** Whether the row depends on the size of the value. */
    public boolean isTiered() {
        return rows.size() > 1;
    }

    /** Whether text must show a row's symbol. A bare 12.5 may be a percentage or the value itself. */
    public boolean needsSymbol() {
        return !rows.get(0).symbol().isEmpty();
    }

    /** The row for a value with so many digits before its point. */
    public int rowFor(int integerDigits) {
        int index = rows.size() - 1;
        while (index > 0 && rows.get(index).power() >= integerDigits) {
            index--;
        }
        return index;
    }
}
