/** The Java side of the PostgreSQL library. TeaVM compiles it to C with the engine; no jar holds it. */
@NullMarked
package dev.numerals.library;

import org.jspecify.annotations.NullMarked;
