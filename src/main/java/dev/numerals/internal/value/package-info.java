/** Exact and approximate values, their types, fractions and tolerances. */
@NullMarked
package dev.numerals.internal.value;

import org.jspecify.annotations.NullMarked;
