package dev.numerals.internal.fault;

/**
 * What reading or converting gives. A fault is a value, so that bad rows cost no exception.
 *
 * <p>This hierarchy is of classes, and so has no records. Before Java 23, testing one object against several interfaces
 * takes a slow search that also writes to memory shared by all threads (JDK-8180450).
 */
public abstract class Result {
    /** Text that stands for no value, such as {@code N/A}. */
    public static final class Missing extends Result {
        public static final Missing MISSING = new Missing();

        private Missing() {}
    }

    protected Result() {}
}
