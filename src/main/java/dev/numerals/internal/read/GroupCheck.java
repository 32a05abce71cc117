package dev.numerals.internal.read;

import dev.numerals.internal.format.Grouping;
import java.util.Arrays;

/** Notes the group marks of an integer part as they come, and checks their places once its length is known. */
final class GroupCheck {
    static final int WELL_PLACED = -1;

    /** For each mark, the digits before it and its index in the text. */
    private int[] entries = new int[8];

    private int marks;
    private char kind;
    private int firstOfAnotherKind = WELL_PLACED;

    void add(char markKind, int digitsBefore, int index) {
        if (marks == 0) {
            kind = markKind;
        } else if (markKind != kind && firstOfAnotherKind == WELL_PLACED) {
            firstOfAnotherKind = index;
        }
        if (2 * marks == entries.length) {
            entries = Arrays.copyOf(entries, 2 * entries.length);
        }
        entries[2 * marks] = digitsBefore;
        entries[2 * marks + 1] = index;
        marks++;
    }

    /** Whether there is a single mark, and it could be a point. */
    boolean isLonePointLike() {
        return marks == 1 && (kind == '.' || kind == ',');
    }

    int firstIndex() {
        return entries[1];
    }

    /** Lenient reading takes {@code 07,315} as grouped. With spaces, such text is more often a telephone number. */
    boolean mayFollowPadding(Marks under) {
        boolean own = under.group().length() == 1
                && kind == under.kindOf(under.group().charAt(0));
        return under.loose() && (own || kind == Marks.OWN);
    }

    /** The index of a mark that is out of place, or {@link #WELL_PLACED}. Padding may overfill the first group. */
    int misplaced(int digits, int padding, Marks under) {
        if (firstOfAnotherKind != WELL_PLACED) {
            return firstOfAnotherKind;
        }
        int misplaced = misplaced(digits, padding, under.grouping());
        if (misplaced == WELL_PLACED || !under.loose()) {
            return misplaced;
        }
        // With any other mark, groups of two look more like a date or a version.
        boolean indian = kind == ',' && misplaced(digits, padding, Grouping.INDIAN) == WELL_PLACED;
        return indian || misplaced(digits, padding, Grouping.THREES) == WELL_PLACED ? WELL_PLACED : misplaced;
    }

    private int misplaced(int digits, int padding, Grouping grouping) {
        int expected = digits;
        for (int group = 0; group < marks; group++) {
            expected -= grouping.size(group);
            int mark = marks - 1 - group;
            if (entries[2 * mark] != expected) {
                return entries[2 * mark + 1];
            }
        }
        return expected - padding <= grouping.size(marks) ? WELL_PLACED : firstIndex();
    }
}
