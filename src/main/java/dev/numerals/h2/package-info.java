/**
 * The H2 host. A database stores the names of {@link dev.numerals.h2.Aliases}, its methods and
 * {@link dev.numerals.h2.GuessFormat}, so they can never be renamed or removed.
 */
@NullMarked
package dev.numerals.h2;

import org.jspecify.annotations.NullMarked;
