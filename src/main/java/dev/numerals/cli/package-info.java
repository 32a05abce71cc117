/** The command line. It goes into numerals-cli.jar only, never into the library. */
@NullMarked
package dev.numerals.cli;

import org.jspecify.annotations.NullMarked;
