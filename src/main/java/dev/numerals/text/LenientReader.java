package dev.numerals.text;

import dev.numerals.digits.Fault;
import dev.numerals.digits.Finite;
import dev.numerals.digits.NonFinite;
import dev.numerals.digits.Result;
import dev.numerals.internal.cldr.Currencies;
import org.jspecify.annotations.Nullable;

/**
 * Reads one quantity between the signs, currencies and scales that people put around it. Every character must belong
 * to a known part, and each kind of part may come once. One instance serves one attempt at one text.
 */
final class LenientReader {
    private final NumeralReader numerals;
    private final Cursor in;
    private final Syntax syntax;

    /** What {@code cr=} says: 1 if CR is positive, -1 if negative, 0 if it is not set. */
    private final int credit;

    private boolean signed;
    private boolean negative;
    private int openParenthesis = -1;
    private boolean currencySign;
    private boolean currencyCode;
    private boolean codeLeads;
    private boolean percent;
    private int shift;
    private @Nullable Fault fault;

    LenientReader(NumeralReader numerals, Syntax syntax, int credit) {
        this.numerals = numerals;
        this.in = numerals.in;
        this.syntax = syntax;
        this.credit = credit;
    }

    Result read() {
        while (!numerals.seesDigit() && takeLeadingPart()) {
            in.skipBlanks();
        }
        if (fault != null) {
            return fault;
        }
        codeLeads = currencyCode;
        int start = in.index;
        Result integer = hasUnit() || !syntax.symbols().alphabet.isDecimal() ? null : PrefixedIntegers.read(in);
        QuantityReader quantities = new QuantityReader(numerals, syntax);
        Result quantity = integer != null ? integer : quantities.read();
        if (!(quantity instanceof Finite unsigned)) {
            in.index = start;
            NonFinite special = hasUnit() || openParenthesis >= 0 ? null : Specials.any(in, syntax.symbols(), negative);
            return special != null ? special : quantity;
        }
        boolean bareCents = numerals.hadPoint && numerals.digitCount() == 2 && in.index == start + 3;
        if (integer == null) {
            takeWholeAmountDashes();
            takeCompactLetter();
        }
        for (in.skipBlanks(); !in.atEnd() && fault == null; in.skipBlanks()) {
            if (!takeClosingParenthesis() && (integer != null || !takeTrailingPart())) {
                return numerals.seesDigit() ? Fault.syntax(Faults.SECOND_NUMBER, in.index) : Faults.unexpected(in);
            }
        }
        refuseLookalikes(start, bareCents, quantities.bareSlash);
        if (fault == null && openParenthesis >= 0) {
            return Fault.syntax(Faults.OPEN_PARENTHESIS, openParenthesis);
        }
        if (syntax.symbols().scale == Scale.PERCENT && !percent) {
            refuse(Faults.PERCENT_MISSING, in.index);
        }
        return fault != null ? fault : QuantityReader.signed(unsigned, negative, shift);
    }

    /** Text that fits the grammar, but that more often means something else. */
    private void refuseLookalikes(int start, boolean bareCents, int bareSlash) {
        boolean money = currencySign || currencyCode;
        char before = start > 0 ? in.text.charAt(start - 1) : ' ';
        boolean longDash = before != '-' && before != Characters.MINUS_SIGN.charAt(0);
        if (bareCents && Characters.isDash(before) && (money || longDash) && isMark(in.text.charAt(start))) {
            refuse(Faults.AMBIGUOUS_DASH, start - 1);
        } else if (money && bareSlash >= 0) {
            refuse(Faults.LIKE_TWO_AMOUNTS, bareSlash);
        } else if (codeLeads && numerals.hadLeadingZero && numerals.wasInteger) {
            refuse(Faults.LIKE_AN_IDENTIFIER, start);
        }
    }

    private static boolean isMark(char c) {
        return c == '.' || c == ',';
    }

    /** Whether {@code /-}, {@code /=} or {@code :-} follows, as after a whole price in India, Kenya or Sweden. */
    static boolean seesNoCents(Cursor in) {
        return (in.peek() == '/' || in.peek() == ':') && (in.sees("/-") || in.sees("/=") || in.sees(":-"));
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
            return numerals.digitCount() == 0 ? sign(false, start) : refuse(Faults.UNEXPECTED, start);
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
        if (numerals.digitCount() > 0) {
            in.take('.');
        }
        return credit == 0 ? refuse(Faults.CREDIT_UNSET, start) : sign(isCredit == (credit < 0), start);
    }

    private boolean sign(boolean minus, int index) {
        if (signed) {
            return refuse(Faults.SECOND_SIGN, index);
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
            return refuse(Faults.SECOND_UNIT, start);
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
                return refuse(Faults.AMBIGUOUS_STOP, in.index);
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
            return refuse(Faults.SECOND_UNIT, index);
        }
        currencyCode |= code;
        currencySign |= !code;
        return true;
    }

    /** {@code 12,-}, {@code 12.––} and {@code 12. –} are prices without cents. */
    private void takeWholeAmountDashes() {
        in.index += seesNoCents(in) ? 2 : 0;
        for (int dashes = 0; numerals.endedInPoint && dashes < 2; dashes++) {
            in.skipBlanks();
            in.index += Characters.isDash(in.peek()) ? 1 : 0;
        }
    }

    private void takeCompactLetter() {
        if (syntax.symbols().scale != Scale.COMPACT || percent) {
            return;
        }
        in.skipBlanks();
        // A currency may begin with the same letter: 5 kr is no thousands.
        if (Currencies.lengthAt(in.text, in.index, in.end) > 0 || in.sees(syntax.edges().suffix)) {
            return;
        }
        for (int tier = 0; shift == 0 && tier < Scale.COMPACT_LETTERS.size(); tier++) {
            shift = in.take(Scale.COMPACT_LETTERS.get(tier)) ? 3 * (tier + 1) : 0;
        }
        if (shift == 3 * Scale.COMPACT_LETTERS.size() && Currencies.lengthAt(in.text, in.index, in.end) > 0) {
            refuse(Faults.AMBIGUOUS_T, in.index - 1);
        }
    }

    /** Notes the first fault. The part counts as taken, and the caller stops at the fault. */
    private boolean refuse(String cause, int index) {
        if (fault == null) {
            fault = Fault.syntax(cause, index);
        }
        return true;
    }
}
