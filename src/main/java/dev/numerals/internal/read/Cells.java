package dev.numerals.internal.read;

import dev.numerals.internal.format.Characters;

/** What spreadsheets and exports do to a whole cell: guards around it, and words for no value. */
final class Cells {
    private static final String[] EMPTY_WORDS = {"N/A", "NA", "null", "#N/A"};
    private static final String OPENING_QUOTES = "\"'“‘„«";
    private static final String CLOSING_QUOTES = "\"'”’“»";

    /** A quoted cell may hold a guarded one. */
    private static final int MOST_GUARDS = 2;

    private Cells() {}

    /** Takes off {@code "…"}, {@code ="…"} and a leading apostrophe. */
    static void peelGuards(Cursor in) {
        for (int guards = 0; guards < MOST_GUARDS; guards++) {
            int formula = in.peek() == '=' && in.codePointAhead(1) == '"' ? 1 : 0;
            int quote = OPENING_QUOTES.indexOf(in.codePointAhead(formula));
            if (quote >= 0 && in.remaining() >= formula + 2 && in.last() == CLOSING_QUOTES.charAt(quote)) {
                in.index += formula + 1;
                in.end--;
            } else if (!in.take('\'')) {
                return;
            }
            in.trim();
        }
    }

    static boolean isEmpty(Cursor in) {
        if (in.atEnd() || (in.remaining() == 1 && Characters.isDash(in.peek()))) {
            return true;
        }
        for (String word : EMPTY_WORDS) {
            if (in.holdsOnly(word, true)) {
                return true;
            }
        }
        return false;
    }
}
