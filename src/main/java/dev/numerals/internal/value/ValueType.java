package dev.numerals.internal.value;

/** A type that text is read as, or a value converted to. Its {@code toString} is its name in SQL. */
public sealed interface ValueType permits ExactType, FloatKind {}
