package dev.numerals.postgresql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The memory shared with call.c, in the machine's byte order.
 *
 * <pre>
 * frame = int32 function, int32 argument count, int32 shelf, 4 unused bytes, a cell for each argument
 * cell  = int32 type OID, int32 length, that many bytes, zeros up to a multiple of 8
 * </pre>
 *
 * An integer of any width is an int64, text is UTF-8, and a NUMERIC is as {@link StoredNumeric} describes. The answer
 * replaces the first cell, and the outcome says what it is. The arguments after the first go on the shelf, unless that
 * is 0; a call that leaves them out means those.
 */
final class Frame {
    private static final int OUTCOME_VALUE = 1;
    private static final int OUTCOME_NULL = 2;
    /** Text for people, in which the server may substitute for characters that its encoding lacks. */
    private static final int OUTCOME_MESSAGE = 3;
    /** A SQLSTATE followed by a message. */
    private static final int OUTCOME_ERROR = 4;

    private static final int BYTEA = 17;
    private static final int BIGINT = 20;
    private static final int SMALLINT = 21;
    private static final int INTEGER = 23;
    private static final int TEXT = 25;
    private static final int REAL = 700;
    private static final int DOUBLE = 701;
    private static final int NUMERIC = 1700;

    private static final int FIRST_CELL = 16;
    private static final int CELL_HEADER = 8;
    private static final int ANSWER = FIRST_CELL + CELL_HEADER;

    private static final int SHORT_RESULT = 32;

    private final ByteBuffer memory;
    private final RecentTexts recentTexts = new RecentTexts();
    private final byte[] shortText = new byte[256];
    private int nextCell;
    private int cellsLeft;

    Frame(ByteBuffer memory) {
        this.memory = memory.order(ByteOrder.nativeOrder());
    }

    /** Goes to the first argument, and gives the function's number. */
    int beginCall() {
        nextCell = FIRST_CELL;
        cellsLeft = memory.getInt(Integer.BYTES);
        return memory.getInt(0);
    }

    int shelf() {
        return memory.getInt(2 * Integer.BYTES);
    }

    /** The next argument; null past the last. */
    @Nullable
    Object nextValue() {
        return next(false);
    }

    /** As {@link #nextValue}, for an argument that tends to repeat: equal text gives the same String again. */
    @Nullable
    Object nextSetting() {
        return next(true);
    }

    private @Nullable Object next(boolean repeats) {
        if (cellsLeft == 0) {
            return null;
        }
        int type = memory.getInt(nextCell);
        int length = memory.getInt(nextCell + Integer.BYTES);
        int start = nextCell + CELL_HEADER;
        nextCell = start + ((length + 7) & ~7);
        cellsLeft--;
        return switch (type) {
            case TEXT -> repeats ? recentText(start, length) : text(start, length);
            case BYTEA -> bytes(start, length);
            case NUMERIC -> StoredNumeric.read(memory, start, length);
            case DOUBLE -> Double.valueOf(memory.getDouble(start));
            case REAL -> Float.valueOf(memory.getFloat(start));
            case BIGINT -> Long.valueOf(memory.getLong(start));
            case SMALLINT, INTEGER -> Integer.valueOf((int) memory.getLong(start));
            default -> throw new IllegalStateException("argument of type " + type);
        };
    }

    private String recentText(int start, int length) {
        String text = recentTexts.find(memory, start, length);
        if (text == null) {
            text = text(start, length);
            recentTexts.add(memory, start, length, text);
        }
        return text;
    }

    private byte[] bytes(int start, int length) {
        byte[] bytes = new byte[length];
        memory.get(start, bytes);
        return bytes;
    }

    private String text(int start, int length) {
        byte[] bytes = length <= shortText.length ? shortText : new byte[length];
        memory.get(start, bytes, 0, length);
        return new String(bytes, 0, length, UTF_8);
    }

    int putResult(@Nullable Object result) {
        if (result == null) {
            return OUTCOME_NULL;
        } else if (result instanceof String text) {
            putText(text);
        } else if (result instanceof byte[] bytes) {
            putHeader(BYTEA, bytes.length);
            memory.put(ANSWER, bytes);
        } else if (result instanceof BigDecimal decimal) {
            putHeader(NUMERIC, StoredNumeric.write(decimal, memory, ANSWER));
        } else if (result instanceof Double number) {
            putHeader(DOUBLE, Double.BYTES);
            memory.putDouble(ANSWER, number);
        } else {
            putHeader(result instanceof Integer ? INTEGER : BIGINT, Long.BYTES);
            memory.putLong(ANSWER, result instanceof Integer number ? number.longValue() : (Long) result);
        }
        return OUTCOME_VALUE;
    }

    int putMessage(String message) {
        putText(message);
        return OUTCOME_MESSAGE;
    }

    int putError(String sqlState, String message) {
        putText(sqlState + message);
        return OUTCOME_ERROR;
    }

    private void putText(String text) {
        // Most results are a few ASCII characters, for which two bulk copies cost more than this loop.
        int length = text.length();
        int seen = length <= SHORT_RESULT ? 0 : 0x80;
        for (int i = 0; i < length && seen < 0x80; i++) {
            seen |= text.charAt(i);
            memory.put(ANSWER + i, (byte) text.charAt(i));
        }
        if (seen < 0x80) {
            putHeader(TEXT, length);
            return;
        }
        byte[] bytes = text.getBytes(UTF_8);
        memory.put(ANSWER, bytes);
        putHeader(TEXT, bytes.length);
    }

    private void putHeader(int type, int length) {
        memory.putInt(FIRST_CELL, type);
        memory.putInt(FIRST_CELL + Integer.BYTES, length);
    }
}
