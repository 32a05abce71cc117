/**
 * The H2 host. A database stores the names of the public classes and methods here, so they can never be renamed or
 * removed.
 */
@NullMarked
package dev.numerals.h2;

import org.jspecify.annotations.NullMarked;
