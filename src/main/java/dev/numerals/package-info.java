/**
 * Exact conversion between numbers and text. Start at {@link dev.numerals.Format}.
 *
 * <p>This package is the whole Java API. The packages below it are the implementation and the database hosts.
 */
@NullMarked
package dev.numerals;

import org.jspecify.annotations.NullMarked;
