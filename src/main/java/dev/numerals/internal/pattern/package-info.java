/** Spreadsheet and .NET patterns: a parser for each dialect, and the sections and digit layout that they share. */
@NullMarked
package dev.numerals.internal.pattern;

import org.jspecify.annotations.NullMarked;
