package dev.numerals.internal.read;

import dev.numerals.internal.cldr.CompactTier;
import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.format.Affixes;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.Scale;
import dev.numerals.internal.format.Symbols;
import java.util.ArrayList;
import java.util.List;

/**
 * What a locale puts around the digits, where the sign may stand anywhere among the symbols. The strict reader tries
 * every form of every scale, overlooking blanks, and takes the value on which all that fit agree.
 */
final class LocaleLayouts {
    /** One way to lay out a number: a plural form of a scale, for one sign, with its affixes without their blanks. */
    private static final class Layout {
        final Scale scale;
        final int form;
        final boolean negative;
        final char[] before;
        final char[] after;
        final boolean spacedAfter;

        /** Whether a blank parts a T from a currency. That one counts, since {@code T€} is thousands. */
        final boolean partsItsT;

        /** Whether a hyphen and U+2212 pass for each other. */
        final boolean takesEitherMinus;

        Layout(Scale scale, int form, boolean negative, boolean takesEitherMinus) {
            this.takesEitherMinus = takesEitherMinus;
            this.scale = scale;
            this.form = form;
            this.negative = negative;
            Affixes written = scale.forms().get(form).affixes(negative);
            before = withoutBlanks(written.before());
            after = withoutBlanks(written.after());
            spacedAfter = !written.after().isEmpty()
                    && Characters.isSpace(written.after().charAt(0));
            String visible = Characters.stripBlanks(written.after());
            partsItsT = visible.length() > 1 && visible.charAt(0) == 'T' && Characters.isSpace(visible.charAt(1));
        }

        private static char[] withoutBlanks(String text) {
            StringBuilder visible = new StringBuilder();
            for (int i = 0; i < text.length(); i++) {
                if (!Characters.isBlank(text.charAt(i))) {
                    visible.append(text.charAt(i));
                }
            }
            return visible.toString().toCharArray();
        }
    }

    private final Layout[] layouts;
    private final QuantityReader quantities;
    private final SymbolSet leftFill;
    private final SymbolSet point;

    LocaleLayouts(Symbols symbols, QuantityReader quantities, SymbolSet leftFill) {
        this.quantities = quantities;
        this.leftFill = leftFill;
        point = SymbolSet.of(SymbolSet.Match.EXACT, symbols.point);
        boolean plusIsLikeMinus =
                symbols.signStyle.showsPlus() && withHyphens(symbols.plus).equals(withHyphens(symbols.minus));
        List<Layout> all = new ArrayList<>();
        for (int row = 0; row < symbols.scales.size(); row++) {
            Scale scale = symbols.scales.row(row);
            for (int form = 0; form < scale.forms().size(); form++) {
                all.add(new Layout(scale, form, false, false));
                all.add(new Layout(scale, form, true, !plusIsLikeMinus));
            }
        }
        layouts = all.toArray(new Layout[0]);
    }

    private static String withHyphens(String sign) {
        return new String(Layout.withoutBlanks(sign)).replace('\u2212', '-');
    }

    /** Reads all that the cursor holds. It is refused if symbols fit but what they enclose does not. */
    Step read(Cell cell, Marks marks, boolean mayHoldSign) {
        int from = cell.in.index;
        int to = cell.in.end;
        Step any = read(cell, marks, mayHoldSign, false);
        if (any != Step.REFUSED || cell.cause != Cause.TWO_VALUES) {
            return any;
        }
        cell.in.select(from, to);
        return Step.refusedUnless(
                read(cell, marks, mayHoldSign, true) == Step.TAKEN || cell.refuse(Cause.TWO_VALUES, from));
    }

    private Step read(Cell cell, Marks marks, boolean mayHoldSign, boolean onlyAsWritten) {
        Cursor in = cell.in;
        int from = in.index;
        int to = in.end;
        Layout chosen = null;
        int start = 0;
        int end = 0;
        boolean cellHoldsChosen = false;
        Cause cause = null;
        int faultIndex = 0;
        int mostSymbols = 0;
        for (Layout layout : layouts) {
            in.select(from, to);
            if ((layout.negative && !mayHoldSign) || !peel(in, layout) || (onlyAsWritten && !isAsWritten(in, layout))) {
                continue;
            }
            int ownStart = in.index;
            boolean sameDigits = chosen != null && ownStart == start && in.end == end;
            cellHoldsChosen &= sameDigits;
            if (!sameDigits && !readDigits(cell, marks)) {
                if (layout.before.length + layout.after.length > mostSymbols) {
                    mostSymbols = layout.before.length + layout.after.length;
                    cause = cell.cause;
                    faultIndex = cell.faultIndex;
                }
            } else if (chosen == null) {
                chosen = layout;
                start = ownStart;
                end = in.end;
                cellHoldsChosen = true;
            } else if (!sameDigits
                    || layout.negative != chosen.negative
                    || layout.scale.power() != chosen.scale.power()) {
                return Step.refusedUnless(cell.refuse(Cause.TWO_VALUES, from));
            }
        }
        if (chosen == null) {
            return cause == null ? Step.ABSENT : Step.refusedUnless(cell.refuse(cause, faultIndex));
        }
        if (!cellHoldsChosen) {
            in.select(start, end);
            readDigits(cell, marks);
        }
        cell.negative = chosen.negative;
        cell.power = chosen.scale.power();
        return Step.TAKEN;
    }

    private boolean readDigits(Cell cell, Marks marks) {
        cell.clear(0);
        return quantities.readAll(cell, marks);
    }

    private boolean peel(Cursor in, Layout layout) {
        for (char written : layout.before) {
            in.skipBlanks();
            if (in.atEnd() || !same(in.peek(), written, layout)) {
                return false;
            }
            in.index++;
        }
        for (int i = layout.after.length - 1; i >= 0; i--) {
            in.trim();
            if (in.atEnd() || !same(in.last(), layout.after[i], layout)) {
                return false;
            }
            in.end--;
        }
        if (layout.partsItsT && !Characters.isBlank(in.chars[in.end + 1])) {
            return false;
        }
        in.trim();
        while (leftFill.take(in)) {
            in.skipBlanks();
        }
        return !in.atEnd();
    }

    /** Letter case counts, as a locale may have both m and M. */
    private static boolean same(char typed, char written, Layout layout) {
        return typed == written || (layout.takesEitherMinus && isMinus(typed) && isMinus(written));
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == '\u2212';
    }

    /** Whether the writer could have made it: with these very blanks, and in the plural form of these digits. */
    private boolean isAsWritten(Cursor in, Layout layout) {
        if (layout.after.length > 0 && layout.spacedAfter != Characters.isSpace(in.chars[in.end])) {
            return false;
        }
        int start = in.index;
        long integer = 0;
        long fraction = 0;
        long trimmed = 0;
        int places = -1;
        for (; !in.atEnd(); in.index++) {
            places = places < 0 && point.isNext(in) ? 0 : places;
            int zero = Characters.zeroOf(in.codePointAt(in.index));
            int digit = in.codePointAt(in.index) - zero;
            if (zero >= 0 && places < 0) {
                integer = CompactTier.withDigit(integer, digit);
            } else if (zero >= 0) {
                places++;
                fraction = CompactTier.withDigit(fraction, digit);
                trimmed = digit == 0 ? trimmed : fraction;
            }
        }
        in.index = start;
        CompactTier plurals = layout.scale.plurals();
        return plurals == null || plurals.formOf(integer, Math.max(0, places), fraction, trimmed) == layout.form;
    }
}
