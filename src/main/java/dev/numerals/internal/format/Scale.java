package dev.numerals.internal.format;

/**
 * One row of a format's {@link ScaleTable}.
 *
 * @param power the value is the number shown times ten to this
 * @param symbol what follows the digits to name the scale, as readers look for it; it may be empty
 * @param positive all that is written around the digits of a positive number: sign, prefix, symbol and suffix
 * @param negative the same for a negative number
 */
public record Scale(int power, String symbol, Affixes positive, Affixes negative) {
    public Affixes affixes(boolean isNegative) {
        return isNegative ? negative : positive;
    }
}
