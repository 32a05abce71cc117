package dev.numerals.sql;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** How many digits a host's NUMERIC holds: before the point, after it, and in all. */
public record NumericCapacity(int integerDigits, int fractionDigits, int totalDigits) {
    public static final NumericCapacity POSTGRESQL = new NumericCapacity(131_072, 16_383, 131_072 + 16_383);

    Fault exceeded() {
        return Cause.BEYOND_HOST_NUMERIC.fault(integerDigits, fractionDigits);
    }

    /** The same value within this capacity, less any trailing zeros that do not fit; null if digits would be lost. */
    @Nullable
    BigDecimal fit(BigDecimal value) {
        int whole = value.signum() == 0 ? 0 : Math.max(0, value.precision() - value.scale());
        if (whole > integerDigits) {
            return null;
        }
        int scale = Math.min(fractionDigits, totalDigits - whole);
        if (value.scale() <= scale) {
            return value;
        }
        BigInteger[] kept = value.unscaledValue().divideAndRemainder(BigInteger.TEN.pow(value.scale() - scale));
        return kept[1].signum() == 0 ? new BigDecimal(kept[0], scale) : null;
    }
}
