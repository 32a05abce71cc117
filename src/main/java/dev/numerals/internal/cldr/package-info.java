/**
 * Look-ups in tables derived from Unicode's CLDR. The tables are committed and the JDK's locale data is never asked,
 * because indexes store answers that depend on them.
 */
@NullMarked
package dev.numerals.internal.cldr;

import org.jspecify.annotations.NullMarked;
