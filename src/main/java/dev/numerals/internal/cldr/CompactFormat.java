package dev.numerals.internal.cldr;

import java.util.List;

/**
 * A locale's short compact forms.
 *
 * <p>To write as ICU does, take the tier of the number's magnitude, divide by its power and round. If that carries
 * into the next magnitude, take that magnitude's tier and write the carried value by it: 999,999 is {@code 1M}.
 *
 * @param tiers in ascending order. The first abbreviates nothing, and the last has no end: {@code 1,000,000T}
 * @param symbols with the locale's own grouping
 */
public record CompactFormat(List<CompactTier> tiers, LocaleSymbols symbols) {}
