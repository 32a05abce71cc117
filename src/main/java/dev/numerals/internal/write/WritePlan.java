package dev.numerals.internal.write;

import dev.numerals.internal.math.Register;
import dev.numerals.internal.round.Operand;
import dev.numerals.internal.value.Finite;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of writing: a format or a plain pattern, compiled to {@link Tier}s. A value picks its tier and is rounded
 * there, and the tier lays the digits out. A plan is immutable, works in {@code long}s and never throws. It may decline
 * any value, and the exact writer then has the answer or the error.
 */
public abstract class WritePlan {
    public static final int DECLINED = -1;

    /** The length of an array to write into. A longer text is declined. */
    public static final int ROOM = 256;

    /** Enough for most texts, and cheaper to make. */
    private static final int USUAL_ROOM = 40;

    /**
     * Picks the value's tier and rounds for it; null if it declines. The register gets the value before the tier's power
     * of ten, and is negative only if a minus is to show.
     */
    protected abstract @Nullable Tier roundInTier(Operand value, Register rounded);

    /** Writes at the end of the array, and allocates nothing. Gives the start of the text, or {@link #DECLINED}. */
    public final int write(Operand value, Register scratch, char[] out) {
        Tier tier = roundInTier(value, scratch);
        return tier == null ? DECLINED : tier.write(scratch, value.fromFloat, out);
    }

    /** The text, or null if it declines. */
    public final @Nullable String write(Finite value) {
        Operand operand = new Operand();
        return operand.set(value) ? write(operand) : null;
    }

    public final @Nullable String write(Operand value) {
        Register rounded = new Register();
        Tier tier = roundInTier(value, rounded);
        if (tier == null) {
            return null;
        }
        char[] out = new char[USUAL_ROOM];
        int start = tier.write(rounded, value.fromFloat, out);
        if (start == DECLINED) {
            out = new char[ROOM];
            start = tier.write(rounded, value.fromFloat, out);
        }
        return start == DECLINED ? null : new String(out, start, out.length - start);
    }

    /** Gives the register the decimal that the text would show, whose exponent is not above 0. False if it declines. */
    public final boolean roundToDecimal(Operand value, Register decimal) {
        Tier tier = roundInTier(value, decimal);
        decimal.negative = value.negative;
        return tier != null && tier.toDecimal(decimal);
    }
}
