package dev.numerals.internal.read;

import dev.numerals.internal.format.Symbols;
import dev.numerals.internal.value.NonFinite;
import org.jspecify.annotations.Nullable;

/** Recognises the words for NaN and infinity. */
final class SpecialWords {
    private SpecialWords() {}

    /** The format's own words, exactly as it writes them. */
    static @Nullable NonFinite own(Cursor in, Symbols symbols, boolean negative) {
        return match(in, symbols.nan, symbols.infinity, false, negative);
    }

    /** Those or the usual words, in any letter case unless the format tells cases apart. */
    static @Nullable NonFinite any(Cursor in, Symbols symbols, boolean negative) {
        boolean anyCase = !symbols.alphabet.caseSensitive;
        NonFinite found = own(in, symbols, negative);
        if (found == null && anyCase) {
            found = match(in, symbols.nan, symbols.infinity, true, negative);
        }
        if (found == null) {
            found = match(in, "NaN", "Infinity", anyCase, negative);
        }
        if (found == null && (in.holdsOnly("Inf", anyCase) || in.holdsOnly("∞", false))) {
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
