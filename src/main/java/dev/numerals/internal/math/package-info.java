/** Arithmetic on {@code BigInteger}s and {@code long}s: powers of ten, long digit strings, quotients and their rounding. */
@NullMarked
package dev.numerals.internal.math;

import org.jspecify.annotations.NullMarked;
