/** Values to digits, and to other types: the exact path, and fast paths in {@code long}s that may decline. */
@NullMarked
package dev.numerals.internal.round;

import org.jspecify.annotations.NullMarked;
