package dev.numerals.internal.math;

/** Repetition in a run of digits, found in linear time. */
public final class Periods {
    private Periods() {}

    /** The least {@code p} such that every digit in the range equals the one {@code p} places on. */
    public static int shortest(char[] digits, int from, int to) {
        int[] overlaps = overlaps(digits, from, to);
        for (int period = 1; period < overlaps.length; period++) {
            if (period + overlaps[period] == overlaps.length) {
                return period;
            }
        }
        return overlaps.length;
    }

    /** The length of the longest block that ends the range {@code copies} times, or 0. */
    public static int longestEnding(char[] digits, int from, int to, int copies) {
        int[] overlaps = overlaps(digits, from, to);
        for (int length = overlaps.length / copies; length > 0; length--) {
            if (overlaps[length] >= (copies - 1) * length) {
                return length;
            }
        }
        return 0;
    }

    /** The length of the shortest block of which the range is a whole number of copies. */
    public static int root(char[] digits, int from, int to) {
        int period = shortest(digits, from, to);
        return (to - from) % period == 0 ? period : to - from;
    }

    /** The Z function from the right: entry {@code i} is how far the range's end agrees with itself moved by i. */
    private static int[] overlaps(char[] digits, int from, int to) {
        int[] overlaps = new int[to - from];
        int last = to - 1;
        int boxStart = 0;
        int boxEnd = 0;
        for (int shift = 1; shift < overlaps.length; shift++) {
            int agreed = shift < boxEnd ? Math.min(boxEnd - shift, overlaps[shift - boxStart]) : 0;
            while (shift + agreed < overlaps.length && digits[last - agreed] == digits[last - shift - agreed]) {
                agreed++;
            }
            overlaps[shift] = agreed;
            if (shift + agreed > boxEnd) {
                boxStart = shift;
                boxEnd = shift + agreed;
            }
        }
        return overlaps;
    }
}
