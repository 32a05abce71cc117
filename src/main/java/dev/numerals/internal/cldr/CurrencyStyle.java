package dev.numerals.internal.cldr;

/** How a currency is named beside an amount. */
public enum CurrencyStyle {
    /** The locale's symbol, which tells currencies apart: {@code CA$}. */
    SYMBOL,
    /** The shortest symbol, which currencies may share: {@code $}. */
    NARROW,
    /** The ISO 4217 code: {@code CAD}. */
    CODE
}
