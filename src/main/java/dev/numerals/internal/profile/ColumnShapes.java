package dev.numerals.internal.profile;

import dev.numerals.internal.cldr.Letters;
import dev.numerals.internal.fault.FaultException;
import dev.numerals.internal.fault.Limits;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.FormatParser;
import dev.numerals.internal.format.FormatSpec;
import dev.numerals.internal.format.FormatWord;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A column's cells, counted by {@link Shape}. A row costs one pass over its chars and no reading, and afterwards the
 * column can be tried under any number of formats. Neither the order of the rows nor their split changes it.
 */
public final class ColumnShapes {
    /** A longer cell has no shape. */
    static final int LONGEST = 80;

    private static final int VERSION = 1;
    private static final int SHAPES_WITH_DIGITS = 512;
    private static final int SHAPES_WITHOUT = 48;

    /** The digits of an exponent, a denominator or a unit change how a cell reads, so they are a part of its shape. */
    public static final int LONGEST_RUN_THAT_COUNTS = 3;

    private final ShapeTable numeric = new ShapeTable(SHAPES_WITH_DIGITS);
    private final ShapeTable verbal = new ShapeTable(SHAPES_WITHOUT);
    private final char[] text = new char[LONGEST];

    /** The words with which the column will be read, and their texts of {@code null=}, each of which is a shape. */
    private String words = "";

    private List<String> nulls = List.of();

    /** Throws a {@link FaultException} for words that are no format. */
    public void assume(String format) {
        if (!format.equals(words)) {
            List<String> folded = new ArrayList<>();
            for (String word : FormatParser.parse(FormatSpec.EMPTY, format).get(FormatWord.NULL, List.of())) {
                folded.add(Letters.fold(Characters.stripBlanks(word)));
            }
            nulls = folded;
            words = format;
        }
    }

    public void add(String cell) {
        int length = copyTrimmed(cell);
        if (length > LONGEST) {
            (hasDigit() ? numeric : verbal).strays.add(text, LONGEST);
            return;
        }
        boolean meansNull = !nulls.isEmpty() && isNull(length);
        long hash = 0;
        int letters = 0;
        boolean seenDigit = false;
        boolean runsCount = false;
        for (int i = 0; i < length; ) {
            char c = text[i];
            int zero = meansNull ? -1 : Characters.zeroOf(c);
            if (zero < 0) {
                boolean letter = c >= 'A' && !Characters.isSpace(c);
                letters += letter ? 1 : 0;
                runsCount |= seenDigit && (c == '/' || (letter && !Characters.isApostrophe(c) && c != '_'));
                hash = mix(hash, text[i++]);
                continue;
            }
            int start = i;
            while (i < length && text[i] == zero) {
                i++;
            }
            int zeros = i - start;
            while (i < length && text[i] >= zero && text[i] <= zero + 9) {
                i++;
            }
            if (seenDigit && i - start <= LONGEST_RUN_THAT_COUNTS && (runsCount || (i < length && text[i] == '/'))) {
                for (int at = start; at < i; at++) {
                    hash = mix(hash, text[at]);
                }
            } else {
                // After the first run, all that matters of zeros is whether there is anything else.
                hash = mix(
                        hash,
                        (long) zero << 32 | (i - start) << 24 | (seenDigit && zeros < i - start ? 0 : zeros) << 16);
            }
            seenDigit = true;
        }
        // A unit is shorter than most junk, and a mark of no value shorter than most prose.
        (seenDigit ? numeric.shapeFor(hash, letters) : verbal.shapeFor(hash, meansNull ? 0 : length)).add(text, length);
    }

    /** Copies the cell without the blanks at its ends. The length is past {@link #LONGEST} if it did not fit. */
    private int copyTrimmed(String cell) {
        int length = 0;
        int blanks = 0;
        int end = Math.min(cell.length(), Limits.TEXT_LENGTH);
        for (int i = 0; i < end; i++) {
            char c = cell.charAt(i);
            if (Characters.isBlank(c)) {
                blanks += length > 0 ? 1 : 0;
                continue;
            }
            for (int back = blanks; back > 0 && length < LONGEST; back--) {
                text[length++] = cell.charAt(i - back);
            }
            if (length == LONGEST) {
                return LONGEST + 1;
            }
            blanks = 0;
            text[length++] = c;
        }
        if (end < cell.length()) {
            Arrays.fill(text, length, LONGEST, ' ');
            return LONGEST + 1;
        }
        return length;
    }

    private boolean hasDigit() {
        boolean found = false;
        for (int i = 0; i < LONGEST && !found; i++) {
            found = Characters.zeroOf(text[i]) >= 0;
        }
        return found;
    }

    private boolean isNull(int length) {
        for (int i = 0; i < nulls.size(); i++) {
            String word = nulls.get(i);
            int same = 0;
            while (word.length() == length && same < length && Letters.fold(text[same]) == word.charAt(same)) {
                same++;
            }
            if (word.length() == length && same == length) {
                return true;
            }
        }
        return false;
    }

    private static long mix(long hash, long next) {
        long mixed = (hash + next + 1) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    public void merge(ColumnShapes other) {
        numeric.merge(other.numeric);
        verbal.merge(other.verbal);
        if (words.isEmpty()) {
            assume(other.words);
        }
    }

    /** The commonest first. */
    public List<Shape> shapes() {
        List<Shape> all = numeric.kept();
        all.addAll(verbal.kept());
        all.sort((one, other) ->
                one.rows != other.rows ? Long.compare(other.rows, one.rows) : one.least.compareTo(other.least));
        return all;
    }

    /** The cells with a digit that are too long to have a shape, or whose shapes were too many. */
    public Shape straysWithDigits() {
        numeric.kept();
        return numeric.strays;
    }

    public Shape straysWithoutDigits() {
        verbal.kept();
        return verbal.strays;
    }

    public byte[] toBytes() {
        Packer out = new Packer();
        out.putInt(VERSION);
        out.putChars(words);
        numeric.pack(out);
        verbal.pack(out);
        return out.toBytes();
    }

    /** Takes what {@link #toBytes} gave, or no bytes for no rows. Throws a {@link FaultException} for any others. */
    public static ColumnShapes of(byte[] bytes) {
        ColumnShapes shapes = new ColumnShapes();
        if (bytes.length > 0) {
            Unpacker in = new Unpacker(bytes);
            Unpacker.require(in.takeInt() == VERSION);
            shapes.assume(in.takeChars());
            shapes.numeric.unpack(in);
            shapes.verbal.unpack(in);
            Unpacker.require(in.atEnd());
        }
        return shapes;
    }
}
