/** The Java side of the PostgreSQL extension, and the methods that PL/Java calls. Not an API for Java programs. */
@NullMarked
package dev.numerals.postgresql;

import org.jspecify.annotations.NullMarked;
