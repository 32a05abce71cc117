package dev.numerals.internal.cldr;

import org.jspecify.annotations.Nullable;

/**
 * The number symbols of CLDR's locales, as ICU resolves them.
 *
 * <p>{@code locales.txt} describes its own layout. Aliases, likely scripts and inheritance are already resolved in it.
 * It is searched as text and never indexed: a connection asks for a locale or two, and formats are cached.
 */
public final class Locales {
    private static final String TABLE = Resources.text("locales.txt");

    private Locales() {}

    /**
     * Finds a locale by a tag such as {@code de-CH}, {@code zh_Hant_TW}, {@code ar-EG-u-nu-latn} or
     * {@code de_DE.UTF-8}, in any letter case. A real region for which the language has no data gets what ICU falls
     * back to.
     *
     * @return null if the tag is malformed, if its language, region or variant is unknown, if CLDR has no data for the
     *     language in its script, or if it has an extension other than {@code -u-nu-latn}
     */
    public static @Nullable LocaleSymbols find(String tag) {
        KnownLocale locale = resolve(tag);
        return locale == null ? null : locale.symbols();
    }

    /** Returns null where {@link #find} does. */
    static @Nullable KnownLocale resolve(String text) {
        LocaleTag given = LocaleTag.parse(text);
        if (given == null) {
            return null;
        }
        String twoLetterCode = field(requiredRow("aliases"), given.language());
        LocaleTag tag = twoLetterCode == null
                ? given
                : new LocaleTag(twoLetterCode, given.script(), given.place(), given.latinDigits());
        String style = styleOf(tag);
        if (style == null) {
            return null;
        }
        String row = requiredRow("style " + style);
        return new KnownLocale(
                tag, symbols(tag.latinDigits() ? requiredRow("style " + requiredField(row, "latn")) : row));
    }

    private static @Nullable String styleOf(LocaleTag tag) {
        String row = row("language " + tag.language() + tag.script());
        if (row == null) {
            return null;
        }
        String ownStyle = field(row, tag.place());
        if (ownStyle != null) {
            return ownStyle;
        }
        boolean known = tag.place().isEmpty() || requiredRow("regions").contains(" " + tag.place() + " ");
        return known ? requiredField(row, "*") : null;
    }

    private static LocaleSymbols symbols(String row) {
        int zero = Integer.parseInt(requiredField(row, "zero"), 16);
        StringBuilder digits = new StringBuilder();
        for (int digit = 0; digit < 10; digit++) {
            digits.appendCodePoint(zero + digit);
        }
        return new LocaleSymbols(
                decode(requiredField(row, "point")),
                decode(requiredField(row, "group")),
                Integer.parseInt(requiredField(row, "primary")),
                Integer.parseInt(requiredField(row, "secondary")),
                Integer.parseInt(requiredField(row, "minimum")),
                decode(requiredField(row, "plus")),
                decode(requiredField(row, "minus")),
                digits.toString());
    }

    private static String decode(String hexCodePoints) {
        StringBuilder text = new StringBuilder();
        int start = 0;
        while (start < hexCodePoints.length()) {
            int comma = hexCodePoints.indexOf(',', start);
            int end = comma < 0 ? hexCodePoints.length() : comma;
            text.appendCodePoint(Integer.parseInt(hexCodePoints, start, end, 16));
            start = end + 1;
        }
        return text.toString();
    }

    /** The rest of the line that starts with {@code head}, with a space on both sides of each word. */
    private static @Nullable String row(String head) {
        int start = TABLE.indexOf("\n" + head + " ");
        return start < 0 ? null : TABLE.substring(start + 1 + head.length(), TABLE.indexOf('\n', start + 1)) + " ";
    }

    private static @Nullable String field(String row, String key) {
        int start = row.indexOf(" " + key + "=");
        return start < 0 ? null : row.substring(start + key.length() + 2, row.indexOf(' ', start + 1));
    }

    private static String requiredRow(String head) {
        return required(row(head), head);
    }

    private static String requiredField(String row, String key) {
        return required(field(row, key), key);
    }

    private static String required(@Nullable String entry, String name) {
        if (entry == null) {
            throw new IllegalStateException("the locale table is damaged: it lacks " + name);
        }
        return entry;
    }
}
