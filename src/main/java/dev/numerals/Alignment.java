package dev.numerals;

/** Where text stands in its width. The word is {@code align=}. */
public enum Alignment {
    /** {@code **-12}. The default. */
    RIGHT,
    /** {@code -12**}. */
    LEFT,
    /** {@code *-12*}; an odd fill goes to the right. */
    CENTER,
    /** {@code -**12}: the fill follows the sign and the prefix. */
    INTERNAL,
    /** To the right, with blanks for the places and the closing sign that a value lacks, so that points line up. */
    POINT
}
