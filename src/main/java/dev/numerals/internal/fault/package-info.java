/** What can go wrong, as values, and the limits that keep every call short. */
@NullMarked
package dev.numerals.internal.fault;

import org.jspecify.annotations.NullMarked;
