package dev.numerals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The specification, computed slowly from BigDecimal and the JDK's floats, with none of the engine. */
final class Oracle {
    private static final BigDecimal PAST_MAX_DOUBLE = BigDecimal.valueOf(2).pow(1024);
    private static final BigDecimal PAST_MAX_FLOAT = BigDecimal.valueOf(2).pow(128);

    private Oracle() {}

    static BigDecimal toPlaces(BigDecimal value, int places, Rounding mode) {
        if (mode != Rounding.UP05) {
            return value.setScale(places, RoundingMode.valueOf(mode.name()));
        }
        BigDecimal cut = value.setScale(places, RoundingMode.DOWN);
        String digits = cut.unscaledValue().toString();
        return digits.endsWith("0") || digits.endsWith("5") ? value.setScale(places, RoundingMode.UP) : cut;
    }

    /** Exactly this many digits, for a value other than zero. */
    static BigDecimal toDigits(BigDecimal value, int digits, Rounding mode) {
        BigDecimal rounded = toPlaces(value, digits - value.precision() + value.scale(), mode);
        return rounded.round(new MathContext(digits, RoundingMode.UNNECESSARY));
    }

    /** The double, or with {@code single} the float, that the decimal rounds to; an infinity on overflow. */
    static double toFloat(BigDecimal value, Rounding mode, boolean single) {
        BigDecimal size = value.abs();
        BigDecimal pastMax = single ? PAST_MAX_FLOAT : PAST_MAX_DOUBLE;
        int sign = value.signum() < 0 ? -1 : 1;
        if (size.compareTo(pastMax) >= 0) {
            return sign * Double.POSITIVE_INFINITY;
        }
        double near = single ? Float.parseFloat(size.toString()) : Double.parseDouble(size.toString());
        boolean nearIsAbove = Double.isInfinite(near) || new BigDecimal(near).compareTo(size) > 0;
        double below = !nearIsAbove ? near : single ? Math.nextDown((float) near) : Math.nextDown(near);
        double above = single ? Math.nextUp((float) below) : Math.nextUp(below);
        if (new BigDecimal(below).compareTo(size) == 0) {
            return sign * below;
        }
        BigDecimal sum = new BigDecimal(below).add(Double.isInfinite(above) ? pastMax : new BigDecimal(above));
        int half = size.add(size).compareTo(sum);
        boolean odd = ((single ? Float.floatToIntBits((float) below) : Double.doubleToLongBits(below)) & 1) == 1;
        boolean away = switch (mode) {
            case HALF_EVEN -> half > 0 || (half == 0 && odd);
            case HALF_UP -> half >= 0;
            case HALF_DOWN -> half > 0;
            case UP -> true;
            case DOWN -> false;
            case CEILING -> sign > 0;
            case FLOOR -> sign < 0;
            case UP05 -> !odd;
            case NONE -> throw new ArithmeticException("inexact");
        };
        return sign * (away ? above : below);
    }

    /** The fewest digits that read back; of those the closest, and on a tie the even one. */
    static BigDecimal shortest(double value, Rounding mode, boolean single) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            BigDecimal down = toDigits(exact, digits, Rounding.DOWN);
            BigDecimal up = toDigits(exact, digits, Rounding.UP);
            boolean downReads = toFloat(down, mode, single) == value;
            boolean upReads = toFloat(up, mode, single) == value;
            if (downReads || upReads) {
                return downReads == upReads ? toDigits(exact, digits, Rounding.HALF_EVEN) : downReads ? down : up;
            }
        }
    }

    /** The least count at which the value cut short, and that plus one in the last place, both read back. */
    static int significantDigits(double value, boolean single) {
        double size = Math.abs(value);
        for (int digits = 1; ; digits++) {
            BigDecimal cut = toDigits(new BigDecimal(size), digits, Rounding.DOWN);
            if (toFloat(cut, Rounding.HALF_EVEN, single) == size
                    && toFloat(cut.add(cut.ulp()), Rounding.HALF_EVEN, single) == size) {
                return digits;
            }
        }
    }
}
