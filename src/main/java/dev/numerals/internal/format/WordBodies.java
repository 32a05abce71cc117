package dev.numerals.internal.format;

import dev.numerals.internal.cldr.Letters;
import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.FaultException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words that {@link Body#WORDS} allows beside each of {@code spell}, {@code cheque}, {@code ordinal} and {@code roman}. */
public final class WordBodies {
    /** A cheque's places, unless the format gives others. */
    public static final int CHEQUE_PLACES = 2;

    private WordBodies() {}

    /** The word that makes the body. A cheque may name its rule set with {@code spell=}. */
    private static FormatWord<?> leader(FormatSpec spec) {
        return spec.has(FormatWord.ROMAN)
                ? FormatWord.ROMAN
                : spec.has(FormatWord.ORDINAL)
                        ? FormatWord.ORDINAL
                        : spec.has(FormatWord.CHEQUE) ? FormatWord.CHEQUE : FormatWord.SPELL;
    }

    static @Nullable FormatWord<?> refusedWord(FormatSpec spec) {
        FormatWord<?> leader = leader(spec);
        WordSet allowed = WordSet.of(leader, FormatWord.LOCALE, FormatWord.CASE, FormatWord.ZERO, FormatWord.NULL)
                .and(FormatWord.PREFIX, FormatWord.SUFFIX, FormatWord.WIDTH, FormatWord.MAX_WIDTH)
                .and(FormatWord.PLACES, FormatWord.ROUND, FormatWord.INPUT, FormatWord.INPUT_ROUND)
                .and(FormatWord.ALIGN, List.of(AlignChoice.LEFT, AlignChoice.RIGHT, AlignChoice.CENTER));
        allowed = leader == FormatWord.CHEQUE
                ? allowed.and(FormatWord.SPELL).and(FormatWord.MODE, List.of(ModeChoice.FIXED))
                : allowed.with(WordSet.ROUNDING)
                        .and(FormatWord.MODE, List.of(ModeChoice.GENERAL, ModeChoice.FIXED, ModeChoice.SIGNIFICANT));
        if (leader == FormatWord.ORDINAL) {
            allowed = allowed.and(FormatWord.GROUP, List.of(GroupChoice.USUAL, GroupChoice.NONE));
        }
        return (isClearOfWords(spec.get(FormatWord.FILL, " "), leader) ? allowed.and(FormatWord.FILL) : allowed)
                .firstOutside(spec);
    }

    /** Whether no text begins or ends with the fill. An ordinal may, with a stop or a sign. */
    private static boolean isClearOfWords(String fill, FormatWord<?> leader) {
        char c = fill.charAt(0);
        return Characters.isSpace(c)
                || (c < 0x80
                        && !Letters.isAsciiLetter(c)
                        && !Characters.isAsciiDigit(c)
                        && (leader != FormatWord.ORDINAL || (c != '.' && c != '-')));
    }

    static FaultException clash(FormatSpec spec, FormatWord<?> word) {
        String why = word == FormatWord.FILL
                ? "the fill could pass for a part of the number"
                : word == FormatWord.CURRENCY
                        ? "name the currency with suffix= or prefix="
                        : word.has(FormatWord.Trait.LENIENT)
                                ? "words are read strictly"
                                : "it has no place in such a number";
        String other = word == FormatWord.MODE ? spec.spellMode() : spec.spell(word);
        return Cause.WORDS_CLASH.exception(spec.spell(leader(spec)), other, why);
    }
}
