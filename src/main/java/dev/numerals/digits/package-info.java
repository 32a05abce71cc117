/**
 * Values to digits and back: exact arithmetic, and fast paths in {@code long}s that may decline. It knows no symbols.
 * Not part of the API.
 */
@NullMarked
package dev.numerals.digits;

import org.jspecify.annotations.NullMarked;
