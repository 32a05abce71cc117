/** Digits to text and back: format words, symbols, the writer and the reader. Not part of the API. */
@NullMarked
package dev.numerals.text;

import org.jspecify.annotations.NullMarked;
