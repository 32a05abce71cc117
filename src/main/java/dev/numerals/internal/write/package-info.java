/** Digits to text. */
@NullMarked
package dev.numerals.internal.write;

import org.jspecify.annotations.NullMarked;
