package dev.numerals.digits;

/** What reading or converting gives. A fault is a value, so that bad rows cost no exception. */
public sealed interface Result permits Value, Fault, Result.Missing {
    /** Text that stands for no value, such as {@code N/A}. */
    enum Missing implements Result {
        MISSING
    }
}
