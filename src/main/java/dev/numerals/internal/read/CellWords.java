package dev.numerals.internal.read;

import dev.numerals.internal.fault.Result;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.FormatSpec;
import dev.numerals.internal.format.FormatWord;
import dev.numerals.internal.format.Symbols;
import dev.numerals.internal.value.SmallDecimal;
import dev.numerals.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The texts that a format names with {@code null=} and {@code zero=}. */
final class CellWords {
    static final Value ZERO = new SmallDecimal(false, 0, 0);

    private final List<String> nulls = new ArrayList<>();
    private final @Nullable String zero;
    private final boolean anyCase;

    CellWords(FormatSpec spec, Symbols symbols) {
        for (String word : spec.get(FormatWord.NULL, List.of())) {
            nulls.add(Characters.stripBlanks(word));
        }
        zero = symbols.zero == null ? null : Characters.stripBlanks(symbols.zero);
        anyCase = !symbols.alphabet.caseSensitive;
    }

    /** No value, or zero; null if the cursor holds something else. */
    @Nullable
    Result meaningOf(Cursor in) {
        for (int i = 0; i < nulls.size(); i++) {
            if (in.holdsOnly(nulls.get(i), anyCase)) {
                return Result.Missing.MISSING;
            }
        }
        return zero != null && in.holdsOnly(zero, anyCase) ? ZERO : null;
    }
}
