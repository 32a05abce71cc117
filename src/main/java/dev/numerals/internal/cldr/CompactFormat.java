package dev.numerals.internal.cldr;

import java.util.List;

/**
 * A locale's short compact forms.
 *
 * <p>To write as ICU does, take the tier of the number's magnitude, divide by its power and round. If that carries
 * into the next magnitude, take that magnitude's tier and write the carried value by it: 999,999 is {@code 1M}.
 *
 * @param tiers in ascending order. The first abbreviates nothing, and the last has no end: {@code 1,000,000T}
 * @param symbols with the locale's own grouping
 */
public record CompactFormat(List<CompactTier> tiers, LocaleSymbols symbols) {
    /** Takes the power of ten of a number's first digit, or 0 for zero. */
    public CompactTier tierAt(long magnitude) {
        int index = tiers.size() - 1;
        while (index > 0 && tiers.get(index).leastMagnitude() > magnitude) {
            index--;
        }
        return tiers.get(index);
    }

    /**
     * Returns whether tiers of two powers both put this pattern around these digits, so that the text has no one value.
     * The digits are those of {@link CompactTier#patternFor}.
     *
     * @param blanksCount false for a reader that overlooks blanks, by which alone Bengali tells 10^7 from 10^11
     */
    public boolean isAmbiguous(NumberPattern pattern, String integer, String fraction, boolean blanksCount) {
        String text = outline(pattern, blanksCount);
        int power = -1;
        for (CompactTier tier : tiers) {
            if (outline(tier.patternFor(integer, fraction), blanksCount).equals(text)) {
                if (power >= 0 && power != tier.power()) {
                    return true;
                }
                power = tier.power();
            }
        }
        return false;
    }

    private static String outline(NumberPattern pattern, boolean blanksCount) {
        StringBuilder outline = new StringBuilder();
        for (char c : (pattern.positiveBefore() + '#' + pattern.positiveAfter()).toCharArray()) {
            if (blanksCount || (c != ' ' && !Currencies.isWideOrFixedSpace(c))) {
                outline.append(c);
            }
        }
        return outline.toString();
    }
}
