/** Loads CSV files into temporary tables, for the command's {@code --import}. */
@NullMarked
package dev.numerals.cli.importer;

import org.jspecify.annotations.NullMarked;
