package dev.numerals.internal.engine;

import dev.numerals.internal.math.Register;
import dev.numerals.internal.read.FastReader;
import dev.numerals.internal.round.Converter;
import dev.numerals.internal.round.DigitRule;
import dev.numerals.internal.round.FastRounder;
import dev.numerals.internal.round.Precision;
import dev.numerals.internal.value.FloatKind;
import dev.numerals.internal.write.FastWriter;
import org.jspecify.annotations.Nullable;

/**
 * A format's fast paths in primitives: a register or a float in and UTF-8 out, and the reverse. No method allocates or
 * throws. Where one declines, {@link CompiledFormat} has the answer or the error.
 */
public final class RowPath {
    public static final int DECLINED = FastWriter.DECLINED;

    /** The least length of an array to write into. The text ends where the array does. */
    public static final int ROOM = FastWriter.ROOM;

    /** The outcomes of reading, beside {@link #DECLINED}. Refused text is NULL for {@code try}. */
    public static final int READ = 0;

    public static final int REFUSED = 1;

    private final @Nullable FastWriter writer;
    private final @Nullable FastReader reader;
    private final Converter converter;
    private final DigitRule rule;
    private final boolean ignoresTrailingZeros;

    RowPath(Pipeline pipeline) {
        writer = pipeline.writer.fastPath();
        reader = pipeline.reader.fastPath();
        converter = pipeline.converter;
        rule = pipeline.writer.unscaledRule();
        ignoresTrailingZeros = rule.precision().kind() != Precision.Kind.FREE;
    }

    /** Whether {@link #roundDecimal} gives 1.50 and 1.5 the same digits. */
    public boolean ignoresTrailingZeros() {
        return ignoresTrailingZeros;
    }

    /** Rounds in place, for {@link #write} or {@link #toDecimal}; false if it declines. */
    public boolean roundDecimal(Register value) {
        return writer != null && writer.roundDecimal(value);
    }

    /** The same for the first digits of a longer decimal, followed by a 1 if any of the others is not 0. */
    public boolean roundCutDecimal(Register value) {
        return FastRounder.losesTwoDigits(value, rule) && roundDecimal(value);
    }

    /** The same for the bits of a double. */
    public boolean roundDouble(long bits, Register into) {
        return writer != null && writer.roundFloat(FloatKind.DOUBLE, bits < 0, bits & Long.MAX_VALUE, into);
    }

    /** The same for the bits of a real. */
    public boolean roundReal(int bits, Register into) {
        return writer != null && writer.roundFloat(FloatKind.REAL, bits < 0, bits & Integer.MAX_VALUE, into);
    }

    /** Gives the index at which the text starts, or {@link #DECLINED}. A float zero is one that was zero unrounded. */
    public int write(Register rounded, boolean fromFloat, boolean floatZero, byte[] out) {
        return writer == null ? DECLINED : writer.write(rounded, fromFloat, floatZero, out);
    }

    /** Makes it the decimal that the text would show, whose exponent is not above 0; false if it declines. */
    public boolean toDecimal(Register rounded) {
        return writer != null && writer.toDecimal(rounded);
    }

    /** Reads the first bytes of the array as a decimal, whose exponent is not above 0. A zero may be negative. */
    public int readDecimal(byte[] utf8, int length, Register into) {
        int outcome = scan(utf8, length, into);
        return outcome != READ || converter.fitDecimal(into) ? outcome : DECLINED;
    }

    /** Reads them as a bigint, whose exponent is 0. */
    public int readBigint(byte[] utf8, int length, Register into) {
        int outcome = scan(utf8, length, into);
        return outcome != READ || converter.fitInteger(into) ? outcome : DECLINED;
    }

    /** Reads them as a double, and leaves all its bits in the register's {@code digits}. */
    public int readDouble(byte[] utf8, int length, Register into) {
        int outcome = scan(utf8, length, into);
        if (outcome != READ) {
            return outcome;
        }
        long bits = converter.fitFloat(into, FloatKind.DOUBLE);
        into.digits = into.negative ? bits | Long.MIN_VALUE : bits;
        return bits == FloatKind.DECLINED ? DECLINED : READ;
    }

    private int scan(byte[] utf8, int length, Register into) {
        int outcome = reader == null ? FastReader.DECLINED : reader.read(utf8, length, into);
        return outcome == FastReader.READ ? READ : outcome == FastReader.DECLINED ? DECLINED : REFUSED;
    }
}
