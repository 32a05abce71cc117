package dev.numerals.internal.cldr;

import org.jspecify.annotations.Nullable;

/**
 * A locale tag split into the parts by which {@link Locales} looks it up, in lower case.
 *
 * <pre>
 * tag = language ["-" script] ["-" place] ["-u-nu-latn"] ["." codeset] ["@euro"]
 * </pre>
 *
 * @param script empty, or a hyphen and the script
 * @param place empty, or the region and any variant, which only the table can tell from a typo
 */
record LocaleTag(String language, String script, String place, boolean latinDigits) {
    private static final String LATIN_DIGITS = "-u-nu-latn";

    /** The one POSIX modifier that leaves numbers alone; others, such as {@code @latin}, choose a script. */
    private static final String EURO_MODIFIER = "@euro";

    private static final int SCRIPT_LENGTH = 4;

    /** Returns null if the text is malformed. */
    static @Nullable LocaleTag parse(String text) {
        String tag = withoutSuffix(fold(text), EURO_MODIFIER);
        int dot = tag.indexOf('.');
        if (dot >= 0) {
            if (!isCodeset(tag.substring(dot + 1))) {
                return null;
            }
            tag = tag.substring(0, dot);
        }
        if (!isSubtags(tag)) {
            return null;
        }
        boolean latinDigits = tag.endsWith(LATIN_DIGITS);
        tag = withoutSuffix(tag, LATIN_DIGITS);
        int languageEnd = subtagEnd(tag, 0);
        int secondEnd = subtagEnd(tag, languageEnd + 1);
        int scriptEnd = secondEnd - (languageEnd + 1) == SCRIPT_LENGTH ? secondEnd : languageEnd;
        return new LocaleTag(
                tag.substring(0, languageEnd),
                tag.substring(languageEnd, scriptEnd),
                scriptEnd == tag.length() ? "" : tag.substring(scriptEnd + 1),
                latinDigits);
    }

    /** ASCII only: {@code toLowerCase} would turn the Kelvin sign into a k. */
    private static String fold(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] == '_') {
                chars[i] = '-';
            } else if (chars[i] >= 'A' && chars[i] <= 'Z') {
                chars[i] = (char) (chars[i] - 'A' + 'a');
            }
        }
        return new String(chars);
    }

    /** Only the usual ones, so that {@code de.CH} is not taken for {@code de} in a codeset named CH. */
    private static boolean isCodeset(String name) {
        return isSubtags(name)
                && (name.equals("utf-8")
                        || name.equals("utf8")
                        || name.startsWith("iso-8859")
                        || name.startsWith("iso8859"));
    }

    private static boolean isSubtags(String tag) {
        char previous = '-';
        for (int i = 0; i < tag.length(); i++) {
            char c = tag.charAt(i);
            boolean fits = c == '-' ? previous != '-' : (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
            if (!fits) {
                return false;
            }
            previous = c;
        }
        return previous != '-';
    }

    private static int subtagEnd(String tag, int from) {
        int hyphen = tag.indexOf('-', from);
        return hyphen < 0 ? tag.length() : hyphen;
    }

    private static String withoutSuffix(String text, String suffix) {
        return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
    }
}
