package dev.numerals.internal.read;

import dev.numerals.internal.cldr.Currencies;
import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Fault;
import dev.numerals.internal.fault.Result;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.CreditChoice;
import dev.numerals.internal.format.ScaleTable;
import dev.numerals.internal.format.Syntax;
import dev.numerals.internal.value.Exact;
import dev.numerals.internal.value.NonFinite;
import org.jspecify.annotations.Nullable;

/**
 * Reads one quantity between the signs, currencies and scales that people put around it. Every character must belong
 * to a known part, and each kind of part may come once. One instance serves one attempt at one text.
 */
final class LenientReader {
    private static final int TRILLIONS = 12;

    private final QuantityReader quantities;
    private final Cursor in;
    private final Syntax syntax;

    private final @Nullable CreditChoice credit;

    /** Whether a numeral has been read, so that the parts to come trail it. */
    private boolean afterDigits;

    private boolean signed;
    private boolean negative;
    private int openParenthesis = -1;
    private boolean currencySign;
    private boolean currencyCode;
    private boolean codeLeads;
    private boolean percent;
    private int shift;
    private @Nullable Fault fault;

    LenientReader(Cursor in, Syntax syntax, Marks marks, @Nullable CreditChoice credit) {
        this.quantities = new QuantityReader(in, syntax, marks);
        this.in = in;
        this.syntax = syntax;
        this.credit = credit;
    }

    Result read() {
        while (!quantities.seesDigit() && takeLeadingPart()) {
            in.skipBlanks();
        }
        if (fault != null) {
            return fault;
        }
        codeLeads = currencyCode;
        int start = in.index;
        Exact integer = hasUnit() || !syntax.symbols().alphabet.isDecimal() ? null : PrefixedIntegers.read(in);

        Result quantity = integer != null ? Quantity.withoutNumeral(integer, false) : quantities.read();
        if (!(quantity instanceof Quantity unsigned)) {
            in.index = start;
            NonFinite special =
                    hasUnit() || openParenthesis >= 0 ? null : SpecialWords.any(in, syntax.symbols(), negative);
            return special != null ? special : quantity;
        }
        afterDigits = unsigned.shape.digits() > 0;
        boolean bareCents = unsigned.shape.hasPoint() && unsigned.shape.digits() == 2 && in.index == start + 3;
        if (integer == null) {
            takeWholeAmountDashes(unsigned);
            takeCompactLetter();
        }
        for (in.skipBlanks(); !in.atEnd() && fault == null; in.skipBlanks()) {
            if (!takeClosingParenthesis() && (integer != null || !takeTrailingPart())) {
                return quantities.seesDigit() ? Cause.SECOND_NUMBER.at(in.index) : in.unexpected();
            }
        }
        refuseLookalikes(start, bareCents, unsigned);
        if (fault == null && openParenthesis >= 0) {
            return Cause.OPEN_PARENTHESIS.at(openParenthesis);
        }
        if (syntax.symbols().scales.needsSymbol() && !percent) {
            refuse(Cause.PERCENT_MISSING, in.index);
        }
        return fault != null ? fault : unsigned.signed(negative, shift);
    }

    /** Text that fits the grammar, but that more often means something else. */
    private void refuseLookalikes(int start, boolean bareCents, Quantity amount) {
        boolean money = currencySign || currencyCode;
        char before = start > 0 ? in.text.charAt(start - 1) : ' ';
        boolean longDash = before != '-' && before != Characters.MINUS_SIGN.charAt(0);
        if (bareCents && Characters.isDash(before) && (money || longDash) && isMark(in.text.charAt(start))) {
            refuse(Cause.AMBIGUOUS_DASH, start - 1);
        } else if (money && amount.bareSlash != Quantity.NONE) {
            refuse(Cause.LIKE_TWO_AMOUNTS, amount.bareSlash);
        } else if (codeLeads && amount.shape.hasLeadingZero() && amount.shape.isInteger()) {
            refuse(Cause.LIKE_AN_IDENTIFIER, start);
        }
    }

    private static boolean isMark(char c) {
        return c == '.' || c == ',';
    }

    private boolean hasUnit() {
        return currencySign || currencyCode || percent;
    }

    private boolean takeLeadingPart() {
        int start = in.index;
        if (in.take('(') || in.take('（')) {
            openParenthesis = start;
            return sign(true, start);
        }
        return takeAffix(syntax.edges().prefix) || takeSign() || takePercent() || takeCredit() || takeCurrency(true);
    }

    private boolean takeTrailingPart() {
        return takeAffix(syntax.edges().suffix) || takeSign() || takePercent() || takeCredit() || takeCurrency(false);
    }

    private boolean takeClosingParenthesis() {
        boolean found = openParenthesis >= 0 && (in.take(')') || in.take('）'));
        if (found) {
            openParenthesis = -1;
        }
        return found;
    }

    private boolean takeSign() {
        int start = in.index;
        if (in.takeAny(syntax.edges().pluses) || in.take('＋')) {
            // After the digits, a plus means "or more".
            return !afterDigits ? sign(false, start) : refuse(Cause.UNEXPECTED, start);
        }
        if (in.takeAny(syntax.edges().minuses)) {
            return sign(true, start);
        }
        return Characters.isDash(in.peek()) && in.take(in.peek()) && sign(true, start);
    }

    private boolean takeCredit() {
        int start = in.index;
        boolean isCredit = in.take("CR");
        if ((!isCredit && !in.take("DR")) || Character.isLetter(in.peek())) {
            in.index = start;
            return false;
        }
        if (afterDigits) {
            in.take('.');
        }
        return credit == null
                ? refuse(Cause.CREDIT_UNSET, start)
                : sign(isCredit == (credit == CreditChoice.NEGATIVE), start);
    }

    private boolean sign(boolean minus, int index) {
        if (signed) {
            return refuse(Cause.SECOND_SIGN, index);
        }
        signed = true;
        negative = minus;
        return true;
    }

    private boolean takePercent() {
        int start = in.index;
        int places = switch (in.peek()) {
            case '%', '％', '﹪', '٪' -> 2;
            case '‰', '؉' -> 3;
            default -> 0;
        };
        if (places == 0) {
            return false;
        }
        in.index++;
        if (hasUnit() || shift != 0) {
            return refuse(Cause.SECOND_UNIT, start);
        }
        percent = true;
        shift = -places;
        return true;
    }

    private boolean takeAffix(String affix) {
        int start = in.index;
        return in.take(affix) && currency(Currencies.isCode(in.text, start, in.index), start);
    }

    private boolean takeCurrency(boolean leading) {
        int start = in.index;
        int length = Currencies.lengthAt(in.text, start, in.end);
        if (length == 0) {
            return false;
        }
        int after = in.codePointAhead(length);
        if (after >= 0 && Character.isLetter(after) && Character.isLetter(in.text.charAt(start + length - 1))) {
            return false;
        }
        in.index += length;
        boolean code = Currencies.isCode(in.text, start, in.index);
        if (Character.isLetter(in.text.charAt(in.index - 1)) && isMark(in.peek())) {
            int next = in.codePointAhead(1);
            // EUR.50 may be fifty, or a half.
            if (leading && Characters.zeroOf(next) >= 0) {
                return refuse(Cause.AMBIGUOUS_STOP, in.index);
            }
            if (!code) {
                in.take('.');
            }
        }
        return currency(code, start);
    }

    /** A sign and a code may stand together, as in {@code $12 USD}. */
    private boolean currency(boolean code, int index) {
        if (percent || (code ? currencyCode : currencySign)) {
            return refuse(Cause.SECOND_UNIT, index);
        }
        currencyCode |= code;
        currencySign |= !code;
        return true;
    }

    /** {@code 12,-}, {@code 12.––} and {@code 12. –} are prices without cents. */
    private void takeWholeAmountDashes(Quantity amount) {
        in.index += QuantityReader.seesNoCents(in) ? 2 : 0;
        for (int dashes = 0; amount.shape.endsInPoint() && dashes < 2; dashes++) {
            in.skipBlanks();
            in.index += Characters.isDash(in.peek()) ? 1 : 0;
        }
    }

    private void takeCompactLetter() {
        ScaleTable scales = syntax.symbols().scales;
        if (!scales.isTiered() || percent) {
            return;
        }
        in.skipBlanks();
        // A currency may begin with the same letter: 5 kr is no thousands.
        if (Currencies.lengthAt(in.text, in.index, in.end) > 0 || in.sees(syntax.edges().suffix)) {
            return;
        }
        for (int row = 0; shift == 0 && row < scales.size(); row++) {
            shift = in.take(scales.row(row).symbol()) ? scales.row(row).power() : 0;
        }
        if (shift == TRILLIONS && Currencies.lengthAt(in.text, in.index, in.end) > 0) {
            refuse(Cause.AMBIGUOUS_T, in.index - 1);
        }
    }

    /** Notes the first fault. The part counts as taken, and the caller stops at the fault. */
    private boolean refuse(Cause cause, int index) {
        if (fault == null) {
            fault = cause.at(index);
        }
        return true;
    }
}
