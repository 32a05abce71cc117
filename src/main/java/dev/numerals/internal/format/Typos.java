package dev.numerals.internal.format;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.FaultException;
import java.util.List;

/** Finds the word that a user probably meant. */
public final class Typos {
    /** No known word is near anything longer, and the distance takes quadratic time. */
    private static final int LONGEST = 32;

    private Typos() {}

    /** The fault of a word that is not among the known ones. */
    public static FaultException unknown(String what, String typed, List<String> known, int index) {
        String head = typed.substring(0, Math.min(typed.length(), LONGEST));
        String nearest = known.get(0);
        int least = Integer.MAX_VALUE;
        for (String word : known) {
            int distance = distance(head, word);
            if (distance < least) {
                least = distance;
                nearest = word;
            }
        }
        return Cause.UNKNOWN_NAME.exceptionAt(index, what, typed, nearest);
    }

    /** Twice the edits. Letters left off the end cost half, since words get shortened. */
    private static int distance(String typed, String word) {
        int count = edits(typed.toCharArray(), word.toCharArray());
        return typed.length() >= 3 && word.startsWith(typed) ? Math.min(count, 3) : 2 * count;
    }

    /** A swap of neighbours is one edit. The table has a row for each length of the typed word's start. */
    private static int edits(char[] typed, char[] word) {
        int row = word.length + 1;
        int[] edits = new int[(typed.length + 1) * row];
        for (int i = 0, at = 0; i <= typed.length; i++) {
            for (int j = 0; j < row; j++, at++) {
                if (i == 0 || j == 0) {
                    edits[at] = i + j;
                    continue;
                }
                int replace = edits[at - row - 1] + (typed[i - 1] == word[j - 1] ? 0 : 1);
                int least = Math.min(replace, Math.min(edits[at - row], edits[at - 1]) + 1);
                boolean swapped = i > 1 && j > 1 && typed[i - 1] == word[j - 2] && typed[i - 2] == word[j - 1];
                edits[at] = swapped ? Math.min(least, edits[at - 2 * row - 2] + 1) : least;
            }
        }
        return edits[edits.length - 1];
    }
}
