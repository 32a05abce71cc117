package dev.numerals.internal.read;

import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.Grouping;

/**
 * The point and group marks under which digits are read.
 *
 * @param group empty if no mark is read
 * @param loose whether the marks that lenient reading adds count too
 */
record Marks(String point, String group, Grouping grouping, boolean loose) {
    static final Marks DECIMAL_COMMA = new Marks(",", ".", Grouping.THREES, false);

    /** The kind of a group mark that is matched as a string. */
    static final char OWN = '\0';

    private static final char ARABIC_POINT = '\u066B';
    private static final char ARABIC_GROUP = '\u066C';

    Marks loosened() {
        return new Marks(point, group, grouping, true);
    }

    /** One character for all those that count as the same mark. */
    char kindOf(char c) {
        if (c == ',' || c == '.') {
            return c;
        }
        if (Characters.isSpace(c)) {
            return ' ';
        }
        if (Characters.isApostrophe(c)) {
            return '\'';
        }
        if (!loose) {
            return c;
        }
        return switch (c) {
            case '\uFF0E' -> '.';
            case '\uFF0C', '\u060C' -> ',';
            case '\u2E41' -> ARABIC_GROUP;
            default -> c;
        };
    }

    /** Steps over a point. */
    boolean takePoint(Cursor in) {
        if (in.take(point)) {
            return true;
        }
        if (!loose || in.atEnd()) {
            return false;
        }
        char kind = kindOf(in.peek());
        boolean found = kind == ARABIC_POINT || ((kind == '.' || kind == ',') && point.equals(String.valueOf(kind)));
        in.index += found ? 1 : 0;
        return found;
    }

    /** The length of the group mark at the cursor, which is not at its end; 0 if there is none. */
    int groupLength(Cursor in) {
        char kind = kindOf(in.peek());
        if (group.length() == 1 && kind == kindOf(group.charAt(0))) {
            return 1;
        }
        if (in.sees(group)) {
            return group.length();
        }
        return loose && (kind == ' ' || kind == '\'' || kind == '_' || kind == ARABIC_GROUP) && !in.sees(point) ? 1 : 0;
    }
}
