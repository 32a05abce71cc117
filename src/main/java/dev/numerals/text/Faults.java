package dev.numerals.text;

import dev.numerals.digits.Fault;
import dev.numerals.digits.Result;
import java.util.Set;

/** The causes of malformed text. */
final class Faults {
    /** The message adds the character. */
    static final String UNEXPECTED = "unexpected";

    static final String NO_NUMBER = "there is no number";
    static final String DIGIT_MISSING = "a digit is missing";
    static final String MISPLACED_GROUP = "a group mark is misplaced";
    static final String MIXED_SCRIPTS = "the digits change script";
    static final String NO_BLOCK = "the dots follow no block that repeats";
    static final String OPEN_BLOCK = "the repeating block is not closed";
    static final String ZERO_DENOMINATOR = "the denominator is zero";
    static final String IMPROPER = "a mixed number needs a proper fraction of whole numbers";
    static final String LIKE_A_DATE = "a leading zero makes the fraction look like a date";
    static final String PERCENT_MISSING = "the percent sign is missing";
    static final String SECOND_SIGN = "there is a second sign";
    static final String SECOND_UNIT = "there is a second currency or scale";
    static final String OPEN_PARENTHESIS = "the parenthesis is not closed";
    static final String CREDIT_UNSET = "CR and DR need cr=positive or cr=negative";
    static final String AMBIGUOUS_MARK = "the mark is ambiguous";
    static final String SECOND_NUMBER = "a second number, as in a range or a date, begins";
    static final String LIKE_TWO_AMOUNTS = "the slash may part two amounts";
    static final String LIKE_AN_IDENTIFIER = "a leading zero after the code makes it look like an identifier";
    static final String AMBIGUOUS_EXPONENT = "a lone group mark before an exponent is ambiguous";
    static final String AMBIGUOUS_DASH = "the dash, which in a price may stand for zero, is ambiguous";
    static final String AMBIGUOUS_T = "T, which before a currency may mean thousands, is ambiguous";
    static final String AMBIGUOUS_GAP = "the space before the fraction is ambiguous";
    static final String AMBIGUOUS_STOP = "the mark after the currency is ambiguous";

    private static final Set<String> CAUTIONS = Set.of(
            LIKE_A_DATE,
            LIKE_TWO_AMOUNTS,
            LIKE_AN_IDENTIFIER,
            AMBIGUOUS_DASH,
            AMBIGUOUS_T,
            AMBIGUOUS_GAP,
            AMBIGUOUS_STOP);

    private Faults() {}

    /** Whether the text did fit these marks, and was refused for another reason. That speaks for no other marks. */
    static boolean fitsMarks(Result result) {
        return result instanceof Fault fault && (fault.index() == Fault.NOWHERE || CAUTIONS.contains(fault.cause()));
    }

    /** For text that goes on, or stops, where it should not. */
    static Fault unexpected(Cursor in) {
        return Fault.syntax(in.index < in.text.length() ? UNEXPECTED : DIGIT_MISSING, in.index);
    }
}
