package dev.numerals.text;

import dev.numerals.SignStyle;
import dev.numerals.digits.Longs;
import dev.numerals.digits.SmallDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of layout, for formats that write nothing but {@code -1,234.5e6}. It fills one small array from the
 * right, straight from a {@code long}, in about half the time of {@link DigitLayout}.
 */
final class PlainPrinter {
    /** The most places, and the most integer digits, that it writes. */
    private static final int MOST_DIGITS = 19;

    /** Room for 19 digits with their marks or an exponent, and a sign. */
    private static final int ROOM = 32;

    private static final byte[] PAIRS = new byte[200];

    static {
        for (int i = 0; i < 100; i++) {
            PAIRS[2 * i] = (byte) ('0' + i / 10);
            PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
        }
    }

    private final PointRule pointRule;
    private final byte point;
    private final byte group;
    private final byte marker;
    private final boolean grouped;

    PlainPrinter(Symbols symbols, PointRule pointRule) {
        this.pointRule = pointRule;
        point = (byte) symbols.point.charAt(0);
        group = (byte) symbols.group.charAt(0);
        marker = (byte) symbols.exponent.open().charAt(0);
        grouped = symbols.grouped;
    }

    static boolean suits(Settings settings, Symbols symbols) {
        return symbols.alphabet.isDecimal()
                && symbols.alphabet.size == 10
                && symbols.alphabet.glyph(0) == '0'
                && isOneByte(symbols.point)
                && isOneByte(symbols.exponent.open())
                && (!symbols.grouped
                        || (isOneByte(symbols.group) && symbols.grouping.isThrees() && symbols.minimumGrouping == 1))
                && symbols.minus.equals("-")
                && symbols.signStyle == SignStyle.AUTO
                && symbols.scale == Scale.NONE
                && !settings.writesFractions()
                && !settings.hasAny(Key.PREFIX, Key.SUFFIX, Key.WIDTH, Key.SHOW_POINT, Key.HIDE_ZERO)
                && !settings.hasAny(Key.EXPONENT_PLUS, Key.EXPONENT_DIGITS);
    }

    private static boolean isOneByte(String symbol) {
        return symbol.length() == 1 && symbol.charAt(0) <= 0xFF;
    }

    /** Declines with null. */
    @Nullable
    String print(SmallDecimal value, boolean fromFloat) {
        long digits = value.unscaled();
        if (digits == 0) {
            boolean positional = pointRule.leadingDigits(1, 1, 0, fromFloat) == PointRule.POSITIONAL;
            return positional && !value.negative() ? positional(false, 0, Math.max(0, -value.exponent())) : null;
        }
        int count = Longs.digitCount(digits);
        int order = count + value.exponent();
        int leading = pointRule.leadingDigits(order, count, 0, fromFloat);
        if (leading != PointRule.POSITIONAL) {
            return leading > count ? null : scientific(value.negative(), digits, count - leading, order - leading);
        }
        if (value.exponent() <= 0) {
            return positional(value.negative(), digits, -value.exponent());
        }
        return order < MOST_DIGITS
                ? positional(value.negative(), digits * Longs.powerOfTen(value.exponent()), 0)
                : null;
    }

    private @Nullable String positional(boolean negative, long digits, int places) {
        return places > MOST_DIGITS ? null : finish(new byte[ROOM], ROOM, negative, digits, places, grouped);
    }

    private String scientific(boolean negative, long digits, int places, int exponent) {
        byte[] text = new byte[ROOM];
        int at = signed(text, whole(text, ROOM, Math.abs(exponent)), exponent < 0);
        text[--at] = marker;
        return finish(text, at, negative, digits, places, false);
    }

    /** Writes the digits before {@code end}. */
    @SuppressWarnings("deprecation") // The one constructor that takes Latin-1 bytes without asking a charset.
    private String finish(byte[] text, int end, boolean negative, long digits, int places, boolean withGroups) {
        int at = end;
        long rest = digits;
        if (places > 0) {
            for (int left = places; left >= 2; left -= 2) {
                long next = rest / 100;
                at = pair(text, at, (int) (rest - next * 100));
                rest = next;
            }
            if (places % 2 == 1) {
                long next = rest / 10;
                text[--at] = (byte) ('0' + rest - next * 10);
                rest = next;
            }
            text[--at] = point;
        }
        while (withGroups && rest >= 1000) {
            long next = rest / 1000;
            three(text, at, (int) (rest - next * 1000));
            at -= 4;
            text[at] = group;
            rest = next;
        }
        at = signed(text, whole(text, at, rest), negative);
        return new String(text, 0, at, ROOM - at);
    }

    /** Like {@link #whole}, it writes first and then decides how much to keep, which needs no branch. */
    private static int signed(byte[] text, int start, boolean negative) {
        text[start - 1] = '-';
        return start - (negative ? 1 : 0);
    }

    /** Writes an integer before {@code end}, and gives its start. */
    private static int whole(byte[] text, int end, long value) {
        int at = end;
        long rest = value;
        while (rest >= 1000) {
            long next = rest / 1000;
            three(text, at, (int) (rest - next * 1000));
            at -= 3;
            rest = next;
        }
        int last = (int) rest;
        three(text, at, last);
        return at - 1 - ((9 - last) >>> 31) - ((99 - last) >>> 31);
    }

    private static void three(byte[] text, int end, int value) {
        int hundreds = (value * 5243) >>> 19;
        pair(text, end, value - hundreds * 100);
        text[end - 3] = (byte) ('0' + hundreds);
    }

    private static int pair(byte[] text, int end, int value) {
        text[end - 2] = PAIRS[2 * value];
        text[end - 1] = PAIRS[2 * value + 1];
        return end - 2;
    }
}
