package dev.numerals;

/** How large and small values are abbreviated. The word is {@code compact=}. */
public enum CompactStyle {
    /** The locale's short forms, such as {@code 4,1 Mrd.} in German. */
    LOCALE,
    /** An SI prefix before the suffix: {@code 4.7 kΩ}. */
    SI,
    /** Bytes by thousands: {@code 1.5 kB}. */
    BYTES,
    /** Bytes by 1,024: {@code 1.5 KiB}. */
    BINARY
}
