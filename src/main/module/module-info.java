/**
 * Exact conversion between numbers and text.
 *
 * <p>This is compiled apart from the classes, so that the command's libraries need no place in it.
 */
// H2 is an automatic module, and numerals.h2 holds only scripts.
@SuppressWarnings({"requires-automatic", "opens"})
module dev.numerals {
    requires static com.h2database;
    requires static java.sql;
    requires static org.jspecify;

    exports dev.numerals;
    exports dev.numerals.h2 to
            com.h2database;

    // H2 finds a script on the class path through a class loader, which sees only what is open to all.
    opens numerals.h2;
}
