/** Runs TeaVM at build time, and corrects the C that it would write where that differs from Java. */
@NullMarked
package dev.numerals.library.compiler;

import org.jspecify.annotations.NullMarked;
