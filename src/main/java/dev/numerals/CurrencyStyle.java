package dev.numerals;

/** How a currency is named. The word is {@code currency_style=}. */
public enum CurrencyStyle {
    /** The locale's symbol: {@code CA$} in the United States. The default. */
    SYMBOL,
    /** The shortest symbol, which several currencies may share: {@code $}. */
    NARROW,
    /** The ISO code: {@code CAD}. */
    CODE
}
