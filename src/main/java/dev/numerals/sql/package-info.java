/** The SQL functions over JDK types, and the catalog from which every host registers them. */
@NullMarked
package dev.numerals.sql;

import org.jspecify.annotations.NullMarked;
