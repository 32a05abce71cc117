package dev.numerals.internal.format;

import java.util.List;

/** The scales at which a format shows numbers, from the least. The writer and the readers know no others. */
public final class ScaleTable {
    /** A symbol after the digits, and the factor {@code 10^power × 2^bits} for which readers take it. */
    public record Spelling(String symbol, int power, int bits) {}

    private final List<Scale> rows;
    private final List<Spelling> spellings;
    private final int unitRow;
    private final boolean needsSymbol;

    ScaleTable(List<Scale> rows, List<Spelling> spellings, boolean needsSymbol) {
        this.rows = List.copyOf(rows);
        this.spellings = List.copyOf(spellings);
        this.needsSymbol = needsSymbol;
        unitRow = isBinary() ? 0 : rowFor(1);
    }

    public int size() {
        return rows.size();
    }

    public Scale row(int index) {
        return rows.get(index);
    }

    /** The index of the row for 0 and 1. */
    public int unitRow() {
        return unitRow;
    }

    public Scale unit() {
        return rows.get(unitRow);
    }

    /** Of two that begin or end alike, the longer is first. */
    public List<Spelling> spellings() {
        return spellings;
    }

    /** Whether the row depends on the size of the value. */
    public boolean isTiered() {
        return rows.size() > 1;
    }

    /** Whether each row is 1,024 times the one before. */
    public boolean isBinary() {
        return rows.get(rows.size() - 1).bits() > 0;
    }

    /** Whether text must show a symbol. A bare 12.5 may be a percentage or the value itself. */
    public boolean needsSymbol() {
        return needsSymbol;
    }

    /** The row for a value with so many digits before its point: 0 for 0.5, and -1 for 0.05. */
    public int rowFor(long integerDigits) {
        int index = rows.size() - 1;
        while (index > 0 && rows.get(index).leastOrder() >= integerDigits) {
            index--;
        }
        return index;
    }
}
