package dev.numerals.postgresql;

import dev.numerals.sql.NumericCapacity;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * PostgreSQL's NUMERIC as tables store it, a layout that pg_upgrade keeps from changing: a header of one or two 16-bit
 * words, then groups of four decimal digits, one a word, with no zero group at either end. The first group counts
 * 10000^weight, and the scale is the number of places shown.
 *
 * <pre>
 * 0 s scale:14, weight:16      the long header; s is set for a negative number
 * 1 0 s scale:6 weight:7       the short header, used whenever both fit
 * 1 1 ...                      NaN or an infinity
 * </pre>
 */
final class StoredNumeric {
    static final NumericCapacity CAPACITY = new NumericCapacity(131_072, 16_383, 131_072 + 16_383);

    private static final int SHORT_HEADER = 0x8000;
    private static final int SHORT_NEGATIVE = 0x2000;
    private static final int SHORT_WEIGHT_BITS = 7;
    private static final int SHORT_MAX_WEIGHT = 63;
    private static final int SHORT_MAX_SCALE = 63;
    private static final int LONG_NEGATIVE = 0x4000;
    private static final int NAN = 0xC000;
    private static final int INFINITY = 0xD000;

    private static final int GROUP_DIGITS = 4;
    private static final int GROUP_BASE = 10_000;
    private static final int LONG_DIGITS = 18;
    private static final int LONG_GROUPS = LONG_DIGITS / GROUP_DIGITS;
    private static final long[] POWERS_OF_TEN = powersOfTen();

    private StoredNumeric() {}

    /** A BigDecimal with the NUMERIC's scale, or a Double for NaN and the infinities. */
    static Number read(ByteBuffer memory, int start, int length) {
        int header = memory.getChar(start);
        if (header >= NAN) {
            return header == NAN
                    ? Double.NaN
                    : header == INFINITY ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        boolean isShort = header >= SHORT_HEADER;
        boolean negative = (header & (isShort ? SHORT_NEGATIVE : LONG_NEGATIVE)) != 0;
        int scale = isShort ? (header >> SHORT_WEIGHT_BITS) & SHORT_MAX_SCALE : header & (LONG_NEGATIVE - 1);
        int weight = isShort
                ? header << (Integer.SIZE - SHORT_WEIGHT_BITS) >> (Integer.SIZE - SHORT_WEIGHT_BITS)
                : memory.getShort(start + Short.BYTES);
        int first = start + (isShort ? Short.BYTES : 2 * Short.BYTES);
        int groups = (start + length - first) / Short.BYTES;
        if (groups == 0) {
            return BigDecimal.valueOf(0, scale);
        }

        // The unscaled value is the groups times 10^shift. A negative shift only drops zeros of the last group.
        int shift = (weight + 1 - groups) * GROUP_DIGITS + scale;
        if ((groups - 1) * GROUP_DIGITS + digitCount(memory.getShort(first)) + shift <= LONG_DIGITS) {
            long head = readLong(memory, first, groups - 1);
            int last = memory.getShort(first + (groups - 1) * Short.BYTES);
            long unscaled = shift >= 0
                    ? (head * GROUP_BASE + last) * POWERS_OF_TEN[shift]
                    : head * POWERS_OF_TEN[GROUP_DIGITS + shift] + last / (int) POWERS_OF_TEN[-shift];
            return BigDecimal.valueOf(negative ? -unscaled : unscaled, scale);
        }
        BigInteger digits = readWide(memory, first, groups);
        return new BigDecimal(negative ? digits.negate() : digits, scale - shift).setScale(scale);
    }

    private static int digitCount(int group) {
        return group < 100 ? (group < 10 ? 1 : 2) : (group < 1000 ? 3 : 4);
    }

    private static long readLong(ByteBuffer memory, int first, int groups) {
        long value = 0;
        for (int i = 0; i < groups; i++) {
            value = value * GROUP_BASE + memory.getShort(first + i * Short.BYTES);
        }
        return value;
    }

    /** By halves, since adding one group at a time is quadratic. */
    private static BigInteger readWide(ByteBuffer memory, int first, int groups) {
        if (groups <= LONG_GROUPS) {
            return BigInteger.valueOf(readLong(memory, first, groups));
        }
        int low = Math.max(LONG_GROUPS, groups / 2);
        int high = groups - low;
        return readWide(memory, first, high)
                .multiply(BigInteger.TEN.pow(low * GROUP_DIGITS))
                .add(readWide(memory, first + high * Short.BYTES, low));
    }

    /** Stores a value that lies within {@link #CAPACITY}, as the server itself would, and gives its length in bytes. */
    static int write(BigDecimal value, ByteBuffer memory, int start) {
        int scale = value.scale();
        int shown = Math.max(scale, 0);
        if (value.signum() == 0) {
            return writeHeader(memory, start, false, 0, shown) - start;
        }
        int precision = value.precision();
        int weight = Math.floorDiv(precision - scale - 1, GROUP_DIGITS);
        int first = writeHeader(memory, start, value.signum() < 0, weight, shown);

        // Zeros after the last digit fill its group.
        int filling = Math.floorMod(-scale, GROUP_DIGITS);
        int end = first + (precision + filling + GROUP_DIGITS - 1) / GROUP_DIGITS * Short.BYTES;
        if (precision <= LONG_DIGITS) {
            // Unlike unscaledValue(), this makes no BigInteger.
            writeLong(Math.abs(value.scaleByPowerOfTen(scale).longValue()), filling, memory, first, end);
        } else {
            writeWide(value.unscaledValue().abs() + "0".repeat(filling), memory, first, end);
        }
        while (memory.getShort(end - Short.BYTES) == 0) {
            end -= Short.BYTES;
        }
        return end - start;
    }

    /** Gives the position after the header. */
    private static int writeHeader(ByteBuffer memory, int start, boolean negative, int weight, int scale) {
        if (scale <= SHORT_MAX_SCALE && weight <= SHORT_MAX_WEIGHT) {
            // So small a scale keeps the weight above its least, -64.
            int weightBits = weight & ((1 << SHORT_WEIGHT_BITS) - 1);
            int sign = negative ? SHORT_NEGATIVE : 0;
            memory.putShort(start, (short) (SHORT_HEADER | sign | scale << SHORT_WEIGHT_BITS | weightBits));
            return start + Short.BYTES;
        }
        if (scale > CAPACITY.fractionDigits() || weight > Short.MAX_VALUE) {
            throw new IllegalArgumentException("the result does not fit a NUMERIC");
        }
        memory.putShort(start, (short) ((negative ? LONG_NEGATIVE : 0) | scale));
        memory.putShort(start + Short.BYTES, (short) weight);
        return start + 2 * Short.BYTES;
    }

    private static void writeLong(long digits, int filling, ByteBuffer memory, int first, int end) {
        // Each divisor is a constant, which the compiler turns into a multiplication.
        long rest = switch (filling) {
            case 0 -> digits / 10_000;
            case 1 -> digits / 1000;
            case 2 -> digits / 100;
            default -> digits / 10;
        };
        long last = (digits - rest * POWERS_OF_TEN[GROUP_DIGITS - filling]) * POWERS_OF_TEN[filling];
        memory.putShort(end - Short.BYTES, (short) last);
        for (int at = end - 2 * Short.BYTES; at >= first; at -= Short.BYTES) {
            memory.putShort(at, (short) (rest % GROUP_BASE));
            rest /= GROUP_BASE;
        }
    }

    private static void writeWide(String digits, ByteBuffer memory, int first, int end) {
        int to = digits.length();
        for (int at = end - Short.BYTES; at >= first; at -= Short.BYTES) {
            memory.putShort(at, (short) Integer.parseInt(digits, Math.max(0, to - GROUP_DIGITS), to, 10));
            to -= GROUP_DIGITS;
        }
    }

    private static long[] powersOfTen() {
        long[] powers = new long[LONG_DIGITS + 1];
        powers[0] = 1;
        for (int i = 1; i < powers.length; i++) {
            powers[i] = powers[i - 1] * 10;
        }
        return powers;
    }
}
