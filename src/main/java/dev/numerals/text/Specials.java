package dev.numerals.text;

import dev.numerals.digits.NonFinite;
import org.jspecify.annotations.Nullable;

/** Recognises the words for NaN and infinity. */
final class Specials {
    private Specials() {}

    /** The format's own words, exactly as it writes them. */
    static @Nullable NonFinite own(Cursor in, Symbols symbols, boolean negative) {
        return match(in, symbols.nan, symbols.infinity, false, negative);
    }

    /** Those, or the usual words in any letter case. */
    static @Nullable NonFinite any(Cursor in, Symbols symbols, boolean negative) {
        NonFinite found = own(in, symbols, negative);
        if (found == null && !symbols.alphabet.caseSensitive) {
            found = match(in, symbols.nan, symbols.infinity, true, negative);
        }
        if (found == null) {
            found = match(in, "NaN", "Infinity", true, negative);
        }
        if (found == null && (in.holdsOnly("Inf", true) || in.holdsOnly("∞", false))) {
            found = NonFinite.infinity(negative);
        }
        return found;
    }

    private static @Nullable NonFinite match(
            Cursor in, String nan, String infinity, boolean ignoreCase, boolean negative) {
        if (in.holdsOnly(nan, ignoreCase)) {
            return NonFinite.NAN;
        }
        return in.holdsOnly(infinity, ignoreCase) ? NonFinite.infinity(negative) : null;
    }
}
