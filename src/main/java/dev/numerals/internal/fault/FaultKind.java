package dev.numerals.internal.fault;

/** What was at fault. The API and SQL each have their own name for every constant. */
public enum FaultKind {
    SYNTAX,
    RANGE,
    FORMAT,
    LIMIT
}
