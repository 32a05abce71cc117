package dev.numerals;

/** What a value is taken to mean before it is written or converted. The word is {@code input=}. */
public enum Input {
    /** The stored value: a float is approximate and all else exact. The double 2.675 gives 2.67. The default. */
    STORED,
    /** A float's shortest decimal, as an exact value. The double 2.675 gives 2.68. */
    SHORT,
    /** The stored value with every digit significant. The double 0.1 has 55. */
    EXACT,
    /** A decimal is good to half a unit of its last digit. 0.333 stands for 1/3. */
    APPROX
}
