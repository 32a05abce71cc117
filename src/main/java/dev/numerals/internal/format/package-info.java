/** Words to a {@code FormatSpec}, that to symbols and scales, and the clashes among them. */
@NullMarked
package dev.numerals.internal.format;

import org.jspecify.annotations.NullMarked;
