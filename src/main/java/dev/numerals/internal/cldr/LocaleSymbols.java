package dev.numerals.internal.cldr;

/**
 * How a locale writes a plain number. A sign always goes before the digits.
 *
 * @param point the decimal mark
 * @param group the group mark
 * @param primaryGroup the size of the group next to the point, or 0 if the locale does not group
 * @param secondaryGroup the size of every further group
 * @param minimumGrouping how many digits must precede the primary group for a number to be grouped at all: with 2,
 *     {@code 1234} but {@code 12.345}
 * @param plus the plus sign, with its direction marks
 * @param minus the minus sign, with its direction marks
 * @param digits the ten digits from zero up, as code points: each may take two chars
 */
public record LocaleSymbols(
        String point,
        String group,
        int primaryGroup,
        int secondaryGroup,
        int minimumGrouping,
        String plus,
        String minus,
        String digits) {}
