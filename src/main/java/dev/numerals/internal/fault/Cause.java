package dev.numerals.internal.fault;

import static dev.numerals.internal.fault.FaultKind.FORMAT;
import static dev.numerals.internal.fault.FaultKind.LIMIT;
import static dev.numerals.internal.fault.FaultKind.RANGE;
import static dev.numerals.internal.fault.FaultKind.SYNTAX;

/** Every reason to refuse. In its wording, {@code {}} takes the next argument, and {@code {q}} takes it in quotes. */
public enum Cause {
    /** The message adds the character. */
    UNEXPECTED(SYNTAX, "unexpected"),
    NO_NUMBER(SYNTAX, "there is no number"),
    DIGIT_MISSING(SYNTAX, "a digit is missing"),
    MISPLACED_GROUP(SYNTAX, "a group mark is misplaced"),
    MIXED_SCRIPTS(SYNTAX, "the digits change script"),
    NO_BLOCK(SYNTAX, "the dots follow no block that repeats"),
    OPEN_BLOCK(SYNTAX, "the repeating block is not closed"),
    ZERO_DENOMINATOR(SYNTAX, "the denominator is zero"),
    IMPROPER(SYNTAX, "a mixed number needs a proper fraction of whole numbers"),
    LIKE_A_DATE(SYNTAX, "a leading zero makes the fraction look like a date"),
    PERCENT_MISSING(SYNTAX, "the percent sign is missing"),
    POINT_IS_IMPLIED(SYNTAX, "the field has no point or group mark, but there is one"),
    PACKED_SIGN_MISSING(SYNTAX, "packed decimal ends in a sign from A to F, which is missing"),
    HALF_A_BYTE(SYNTAX, "packed decimal has an odd count of digits, so half a byte is missing"),
    SECOND_SIGN(SYNTAX, "there is a second sign"),
    SECOND_UNIT(SYNTAX, "there is a second currency or scale"),
    OPEN_PARENTHESIS(SYNTAX, "the parenthesis is not closed"),
    CREDIT_UNSET(SYNTAX, "CR and DR need cr=positive or cr=negative"),
    AMBIGUOUS_MARK(SYNTAX, "the mark is ambiguous"),
    SECOND_NUMBER(SYNTAX, "a second number, as in a range or a date, begins"),
    LIKE_TWO_AMOUNTS(SYNTAX, "the slash may part two amounts"),
    LIKE_AN_IDENTIFIER(SYNTAX, "a leading zero after the code makes it look like an identifier"),
    AMBIGUOUS_EXPONENT(SYNTAX, "a lone group mark before an exponent is ambiguous"),
    AMBIGUOUS_DASH(SYNTAX, "the dash, which in a price may stand for zero, is ambiguous"),
    AMBIGUOUS_T(SYNTAX, "T, which before a currency may mean thousands, is ambiguous"),
    AMBIGUOUS_M(SYNTAX, "a small m, which before a unit may mean a thousandth, is ambiguous"),
    PREFIXED_UNIT(SYNTAX, "the letter, which may be a scale or make another unit, is ambiguous"),
    AMBIGUOUS_FLAG(SYNTAX, "the letter, which may be a flag or a scale, is ambiguous"),
    AMBIGUOUS_GAP(SYNTAX, "the space before the fraction is ambiguous"),
    AMBIGUOUS_STOP(SYNTAX, "the mark after the currency is ambiguous"),

    LONG_OR_SHORT_SCALE(SYNTAX, "the scale, which beside a decimal comma needs a locale=, is ambiguous"),
    SCALE_NEEDS_CURRENCY(SYNTAX, "without a currency the letters may be a unit or a scale"),
    CRORE_OR_CREDIT(SYNTAX, "without a rupee, Cr may be a credit or a crore"),
    OTHER_CURRENCY(SYNTAX, "the currency is not that of currency="),
    TWO_CURRENCIES(SYNTAX, "a second currency, which differs from the first, begins"),
    PERCENT_OF_CURRENCY(SYNTAX, "currency= allows no percent sign"),
    TWO_VALUES(SYNTAX, "the locale writes two values so, and the text is ambiguous"),
    UNCLEAR_SCALE(SYNTAX, "the scale word has no one meaning in this locale"),

    BARE_SLASH(SYNTAX, "amount needs allow=fraction for the slash, which more often makes a date or a ratio,"),
    EXPONENT_IN_AMOUNT(SYNTAX, "amount needs allow=exponent for the exponent, which more often makes a code,"),
    LEADING_ZERO(SYNTAX, "amount needs allow=zeros for the leading zero, which more often makes a code,"),
    SIGN_OF_A_CODE(SYNTAX, "amount needs allow=signs for the sign, which more often belongs to a year or a code,"),
    BASE_IN_AMOUNT(SYNTAX, "amount takes no other base, though lenient does; one begins"),
    BARE_AMONG_PERCENTAGES(SYNTAX, "it has no percent sign, unlike the rest of its column"),
    PERCENT_AMONG_OTHERS(SYNTAX, "it is a percentage, unlike the rest of its column"),
    NOT_THE_COLUMNS_CURRENCY(SYNTAX, "its currency is not its column's, which is {}"),

    BEYOND_COLUMN(RANGE, "{} would round it or not hold it"),
    INEXACT(RANGE, "it would have to be rounded, which round=none forbids"),
    NOT_FINITE(RANGE, "only a float holds NaN and the infinities"),
    NO_FRACTION_NEAR(RANGE, "no fraction is near NaN or an infinity"),
    NO_DIGITS(RANGE, "it has no digits"),
    OVERFLOW(RANGE, "it is too large for that type"),
    FRACTIONAL(RANGE, "it has a fraction; to round it, add a mode such as round=half_even"),
    ENDLESS(RANGE, "its decimal digits do not end; give the context a precision"),
    REPEATS(RANGE, "its digits repeat, which repeat=none forbids; round it with precision= or places="),
    TOO_WIDE(RANGE, "its text has {} characters, which max_width={} forbids"),
    PLACES_WITHOUT_POINT(RANGE, "it has places, and the field has no point; say how many it holds, as in implied=2"),
    ONLY_DIGITS(RANGE, "the field holds only digits, unless nan= or infinity= gives a word"),
    SPELLED_AS_DIGITS(RANGE, "its word would read as a number in this format; give another with nan= or infinity="),
    BEYOND_HOST_NUMERIC(
            RANGE,
            "this database's NUMERIC holds {} digits before the point and {} after it; numeral_read gives every digit as text"),
    /** In the words of a caller's own type. */
    BEYOND_CALLERS_TYPE(RANGE, "{}"),

    LONE_SURROGATE(FORMAT, "half of a surrogate pair"),
    OPEN_QUOTE(FORMAT, "the quote is never closed"),
    TEXT_AFTER_QUOTE(FORMAT, "a space must follow the closing quote"),
    UNKNOWN_NAME(FORMAT, "unknown {} {q} (did you mean {}?)"),
    PATTERN_AS_FORMAT(FORMAT, "{}"),
    TAKES_NO_VALUE(FORMAT, "{} takes no value"),
    NEEDS_VALUE(FORMAT, "{} needs a value ({})"),
    NEEDS_INTEGER(FORMAT, "{} needs a whole number, not {q}"),
    TOO_SMALL(FORMAT, "{} must be at least {}"),
    TOO_GREAT(FORMAT, "{} must be at most {}"),
    NO_SIGNIFICANT_DIGITS(FORMAT, "precision must be at least 1; add fix to count decimal places"),
    UNKNOWN_LOCALE(FORMAT, "unknown locale {q}; give a CLDR tag, as in locale=de-CH"),
    UNKNOWN_CURRENCY(FORMAT, "unknown currency {q}; give an ISO 4217 code, as in currency=EUR"),
    NO_MINOR_UNIT(
            FORMAT, "implied needs a count up to {}, or the ISO 4217 letters of a currency with a minor unit, not {q}"),
    BAD_GROUPING(FORMAT, "grouping needs sizes from 1 to {}, as in grouping=3,2"),
    BAD_STEP(FORMAT, "step needs a number above zero, as in step=0.05 or step=1/16"),
    BAD_DENOMINATOR_BOUND(FORMAT, "max_denominator needs a whole number above zero"),
    BAD_UNIT(FORMAT, "unit= cannot be {q}, which could be a part of the number"),
    UNKNOWN_PART(FORMAT, "the parts are currency, unit, bound, note and flag"),
    /** Of a table, a plan or a profile, in the words of the one who finds it. */
    BAD_TABLE(FORMAT, "{}"),
    BAD_FILL(FORMAT, "fill needs exactly one character"),
    BLANK_SIGN(FORMAT, "{} cannot be blank; sign=space writes a space for a plus"),
    ONE_DIGIT_ALPHABET(FORMAT, "alphabet= needs at least two digits"),
    BASE_NEEDS_ALPHABET(FORMAT, "{} needs more than the {} usual digits; give an alphabet="),
    ALPHABET_TOO_SHORT(FORMAT, "{} clashes with alphabet=, which has only {} digits"),
    DIGIT_TWICE(FORMAT, "alphabet= holds a digit twice"),
    BLANK_DIGIT(FORMAT, "alphabet= cannot hold white space, direction marks or the overline"),
    WORDS_CLASH(FORMAT, "{} clashes with {}; {}"),
    SYMBOL_CLASHES(FORMAT, "{} {q} clashes with {}; {}"),
    SYMBOLS_CLASH(FORMAT, "{} {q} clashes with {} {q}; the text could not be read back"),
    UNKNOWN_TYPE(FORMAT, "the types are {} and binary(N)"),
    BAD_BITS(FORMAT, "binary needs a count of at least 2 bits, as in binary(24)"),
    BAD_TOLERANCE_SIZE(FORMAT, "it needs a number that is not negative, as in 1e-9, 0.5% or 2 ulps"),
    BAD_TOLERANCE_COUNT(FORMAT, "it needs a whole number{} before its unit"),

    TEXT_TOO_LONG(LIMIT, "the text is longer than the limit of 200,000 characters"),
    RESULT_TOO_LONG(LIMIT, "the result would be longer than the limit of 200,000 characters"),
    BLOCK_TOO_LONG(LIMIT, "the repeating block is longer than the limit of 10,000 digits"),
    FRACTION_TOO_LONG(LIMIT, "one side of the fraction is longer than the limit of 10,000 digits"),
    EXPANSION_TOO_LONG(
            LIMIT, "its digits repeat in a block longer than the limit of 10,000; round it with precision= or places="),
    WORK_TOO_LARGE(LIMIT, "the exact computation needs an integer larger than the limit of 1,100,000 bits"),
    AMOUNT_TOO_LONG(LIMIT, "the amount reaches past the limit of 10,000 digits"),
    EXPONENT_TOO_LARGE(LIMIT, "the exponent is beyond the limit of 1,000,000,000"),
    FORMAT_TOO_LONG(LIMIT, "it is longer than the limit of 1,000 characters"),
    COUNT_TOO_LARGE(LIMIT, "{} is past the limit of 200,000"),
    FLOAT_TOO_WIDE(LIMIT, "binary(N) is past the limit of 10,000 bits"),

    // Words, ordinals and Roman numerals.
    NO_RULES(FORMAT, "CLDR has no words for numbers in the locale {q}"),
    UNKNOWN_RULE_SET(FORMAT, "unknown rule set {q}; this locale has {}"),
    NEEDS_JOINING_WORD(
            FORMAT, "outside English, cheque needs the word that joins the fraction, as in Spanish cheque=con"),
    TOO_LARGE_FOR_WORDS(RANGE, "this format ends below 10^18"),
    NO_WORDS(RANGE, "the locale's rules have no words for it"),
    ONLY_WHOLE_NUMBERS(RANGE, "this format has only whole numbers; round it with places=0"),
    TOO_MANY_PLACES(RANGE, "the locale's rules have no words for so many places; round it with places="),
    ENDLESS_WORDS(RANGE, "its digits do not end; round it with precision= or places="),
    NEGATIVE_CHEQUE(RANGE, "a cheque has no negative amounts"),
    BEYOND_ROMAN(RANGE, "Roman numerals go from 1 to 3999"),
    NOT_SPELLED(SYNTAX, "the format spells no number so"),
    SHARED_SPELLING(SYNTAX, "the locale spells both {} and {} so, and the text is ambiguous"),
    UNCLEAR_SPELLING(SYNTAX, "the locale's rules drop a part of such numbers, and the text is ambiguous"),
    NO_CHEQUE_FRACTION(SYNTAX, "it must end in {q} and a fraction with {} digits above the bar"),
    NOT_AN_ORDINAL(SYNTAX, "the locale writes no ordinal so"),
    NOT_ROMAN(SYNTAX, "it is no Roman numeral in the standard form"),

    // Spreadsheet and .NET patterns.
    OPEN_BRACKET(FORMAT, "the bracket is never closed"),
    UNKNOWN_BRACKET(FORMAT, "the brackets hold no colour, condition or currency"),
    BAD_CONDITION(FORMAT, "a condition needs a comparison and a number, as in [>=1000],"),
    EXTRA_CONDITION(FORMAT, "only the first two sections take a condition, one each; there is another"),
    FIFTH_SECTION(FORMAT, "a fifth section begins"),
    NOTHING_TO_ESCAPE(FORMAT, "a character must follow the {}"),
    DATE_CODE(FORMAT, "dates and times are not written, and text needs double quotes; found the code {q}"),
    BARE_EXPONENT(FORMAT, "an exponent needs a placeholder on each side, as in 0E+0,"),
    CODES_CLASH(FORMAT, "{q} cannot share a section with {}"),
    UNKNOWN_STANDARD_FORMAT(FORMAT, "the standard formats are C, D, E, F, G, N, P, R and X; found {q}"),
    UNKNOWN_CULTURE(FORMAT, "give a CLDR tag such as de-CH, or invariant"),
    NEEDS_INTEGER_TYPE(FORMAT, "{} takes only an integer, or a NUMERIC with no places"),
    NO_TWOS_COMPLEMENT(RANGE, "X writes a negative only if it fits 64 bits");

    private static final Object[] NO_ARGUMENTS = {};

    private final FaultKind kind;
    private final String wording;

    Cause(FaultKind kind, String wording) {
        this.kind = kind;
        this.wording = wording;
    }

    public FaultKind kind() {
        return kind;
    }

    public String wording() {
        return wording;
    }

    /** The fault at an index of the text, in chars from 0. */
    public Fault at(int index) {
        return new Fault(this, index, NO_ARGUMENTS);
    }

    /** The fault of a whole text or value. */
    public Fault fault(Object... arguments) {
        return new Fault(this, Fault.NOWHERE, arguments);
    }

    public FaultException exception(Object... arguments) {
        return exceptionAt(Fault.NOWHERE, arguments);
    }

    public FaultException exceptionAt(int index, Object... arguments) {
        return new FaultException(new Fault(this, index, arguments));
    }
}
