package dev.numerals.internal.write;

import dev.numerals.internal.format.Affixes;
import dev.numerals.internal.format.Grouping;
import dev.numerals.internal.format.Scale;
import dev.numerals.internal.format.Symbols;
import dev.numerals.internal.math.Longs;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link FastWriter}'s layout: a format's symbols as UTF-8, put around the digits of a {@code long} from the right. */
final class ByteLayout {
    private static final byte[] PAIRS = new byte[200];

    static {
        for (int i = 0; i < 100; i++) {
            PAIRS[2 * i] = (byte) ('0' + i / 10);
            PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
        }
    }

    private final byte[] beforePositive;
    private final byte[] beforeNegative;
    private final byte[] afterPositive;
    private final byte[] afterNegative;
    private final byte[] point;
    private final byte[] group;
    private final byte[] marker;
    private final Grouping grouping;

    /** The least integer that has a group mark. */
    private final long leastGrouped;

    private final boolean threes;

    /** Whether nothing but a {@code -} stands around the digits. */
    private final boolean bare;

    private final boolean plainExponent;
    private final @Nullable BytePadding padding;

    /** Takes the affixes and the group mark apart from the other symbols. */
    ByteLayout(Symbols symbols, Scale.Form scale, String groupMark, int width) {
        padding = width == 0 ? null : new BytePadding(width, symbols);
        beforePositive = utf8(scale.positive().before());
        beforeNegative = utf8(scale.negative().before());
        afterPositive = utf8(scale.positive().after());
        afterNegative = utf8(scale.negative().after());
        point = utf8(symbols.point);
        group = utf8(symbols.grouped ? groupMark : "");
        marker = utf8(symbols.exponent.open());
        grouping = symbols.grouping;
        int ungrouped = grouping.size(0) + symbols.minimumGrouping - 1;
        leastGrouped = symbols.grouped && ungrouped <= Longs.SAFE_DIGITS ? Longs.powerOfTen(ungrouped) : -1;
        threes = grouping.isThrees();
        bare = beforePositive.length + afterPositive.length + afterNegative.length + width == 0
                && scale.negative().before().equals("-");
        plainExponent = marker.length == 1 && symbols.minus.equals("-");
    }

    /** The most bytes by which the symbols can lengthen so many digits, beyond one-byte marks, threes and a minus. */
    static int extraBytes(Symbols symbols, int digits) {
        Scale.Form scale = symbols.scales.unit().onlyForm();
        int affixes = Math.max(length(scale.positive()), length(scale.negative()) - 1);
        int group = utf8(symbols.group).length;
        int groups = !symbols.grouped ? 0 : symbols.grouping.isThrees() ? digits / 3 * (group - 1) : digits * group;
        return affixes + groups + utf8(symbols.point).length - 1;
    }

    private static int length(Affixes affixes) {
        return utf8(affixes.before() + affixes.after()).length;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    boolean isAscii() {
        for (byte[] symbol : List.of(beforePositive, beforeNegative, afterPositive, afterNegative, point, group)) {
            for (byte each : symbol) {
                if (each < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    boolean hasPlainExponent() {
        return plainExponent;
    }

    int positional(boolean negative, long digits, int places, byte[] out) {
        int end = after(negative, out);
        long rest = writePlaces(out, end, digits, places);
        int at = places == 0 ? end : put(point, out, end - places);
        at = leastGrouped < 0 || rest < leastGrouped
                ? whole(out, at, rest)
                : threes ? inThrees(out, at, rest) : inGroups(out, at, rest);
        return before(negative, out, at);
    }

    int scientific(boolean negative, long digits, int places, int exponent, byte[] out) {
        int at = minus(out, whole(out, after(negative, out), Math.abs(exponent)), exponent < 0);
        out[--at] = marker[0];
        long rest = writePlaces(out, at, digits, places);
        at = places == 0 ? at : put(point, out, at - places);
        if (rest < 10) {
            out[--at] = (byte) ('0' + rest);
            return before(negative, out, at);
        }
        return before(negative, out, whole(out, at, rest));
    }

    private int after(boolean negative, byte[] out) {
        return bare ? out.length : put(negative ? afterNegative : afterPositive, out, out.length);
    }

    private int before(boolean negative, byte[] out, int end) {
        if (bare) {
            return minus(out, end, negative);
        }
        int start = put(negative ? beforeNegative : beforePositive, out, end);
        return padding == null ? start : padding.pad(out, start, end - start);
    }

    /** Writes the last digits before {@code end}, and gives the others. */
    private static long writePlaces(byte[] out, int end, long digits, int places) {
        int at = end;
        long rest = digits;
        for (int left = places; left >= 2; left -= 2) {
            long next = rest / 100;
            at = pair(out, at, (int) (rest - next * 100));
            rest = next;
        }
        if (places % 2 == 0) {
            return rest;
        }
        long next = rest / 10;
        out[at - 1] = (byte) ('0' + rest - next * 10);
        return next;
    }

    private int inThrees(byte[] out, int end, long value) {
        int at = end;
        long rest = value;
        do {
            long next = rest / 1000;
            three(out, at, (int) (rest - next * 1000));
            at = put(group, out, at - 3);
            rest = next;
        } while (rest >= 1000);
        return upToThree(out, at, (int) rest);
    }

    private int inGroups(byte[] out, int end, long value) {
        int at = end;
        int groups = 0;
        int left = grouping.size(0);
        for (long rest = value; rest > 0; rest /= 10) {
            if (left == 0) {
                at = put(group, out, at);
                left = grouping.size(++groups);
            }
            out[--at] = (byte) ('0' + rest % 10);
            left--;
        }
        return at;
    }

    private static int put(byte[] symbol, byte[] out, int end) {
        if (symbol.length == 1) {
            out[end - 1] = symbol[0];
            return end - 1;
        }
        int start = end - symbol.length;
        for (int i = 0; i < symbol.length; i++) {
            out[start + i] = symbol[i];
        }
        return start;
    }

    /** Like {@link #upToThree}, it writes first and then decides how much to keep, which needs no branch. */
    private static int minus(byte[] out, int start, boolean negative) {
        out[start - 1] = '-';
        return start - (negative ? 1 : 0);
    }

    /** Writes an integer before {@code end}, and gives its start. */
    private static int whole(byte[] out, int end, long value) {
        int at = end;
        long rest = value;
        while (rest >= 1000) {
            long next = rest / 1000;
            three(out, at, (int) (rest - next * 1000));
            at -= 3;
            rest = next;
        }
        return upToThree(out, at, (int) rest);
    }

    private static int upToThree(byte[] out, int end, int value) {
        three(out, end, value);
        return end - 1 - ((9 - value) >>> 31) - ((99 - value) >>> 31);
    }

    private static void three(byte[] out, int end, int value) {
        int hundreds = (value * 5243) >>> 19;
        pair(out, end, value - hundreds * 100);
        out[end - 3] = (byte) ('0' + hundreds);
    }

    private static int pair(byte[] out, int end, int value) {
        out[end - 2] = PAIRS[2 * value];
        out[end - 1] = PAIRS[2 * value + 1];
        return end - 2;
    }
}
