package dev.numerals.internal.cldr;

/** A locale that {@link Locales} accepts. The tag's language is the code that the tables list, never an alias. */
record KnownLocale(LocaleTag tag, LocaleSymbols symbols) {}
