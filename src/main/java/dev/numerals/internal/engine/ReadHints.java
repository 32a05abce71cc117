package dev.numerals.internal.engine;

import dev.numerals.internal.cldr.Letters;
import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Fault;
import dev.numerals.internal.fault.FaultKind;
import dev.numerals.internal.fault.Limits;
import dev.numerals.internal.fault.Result;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.format.FormatWord;
import dev.numerals.internal.format.Words;
import dev.numerals.internal.read.ByteSizes;
import dev.numerals.internal.read.Cell;
import dev.numerals.internal.read.Part;
import dev.numerals.internal.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Ends the message of a refused text with the words that would read it, and what it would then be. One widest reading
 * shows which words the cell needs. Each offer is then read under them, and is made only together with its rivals.
 */
final class ReadHints {
    private static final List<String> CRORE_OR_CREDIT =
            List.of("scale_words", "lenient cr=positive", "lenient cr=negative");

    /** The rival meanings of letters after a number. */
    private static final Map<String, List<String>> RIVALS = Map.of(
            "m", List.of("compact", "suffix=m"),
            "M", List.of("compact", "suffix=M"),
            "t", List.of("compact", "suffix=t"),
            "T", List.of("compact", "suffix=T"),
            "b", List.of("compact", "flags"),
            "B", List.of("compact", "compact=bytes"),
            "Cr", List.of("scale_words", "lenient cr=positive", "lenient cr=negative", "scale_words locale=en-IN"),
            "cr", List.of("scale_words", "lenient cr=positive", "lenient cr=negative", "scale_words locale=en-IN"));

    /** By a meaning's last word: what else the text often is, which that word would misread. */
    private static final Map<String, String> CAVEATS = Map.of(
            "repeat=parens", " unless the parentheses hold an uncertainty",
            "flags", " unless the letters are a unit");

    /** What is added to a meaning until the text reads, the least first. Those in one list are offered together. */
    private static final List<List<String>> WITH_MARKS = List.of(
            List.of("%"),
            List.of("% point=,", "% point=."),
            List.of("lenient %"),
            List.of("lenient % point=.", "lenient % point=,"),
            List.of("% group=.", "% group=,"));

    private static final List<List<String>> WITHOUT_MARKS = List.of(List.of("%"), List.of("lenient %"));

    private static final int LONGEST_NULL_WORD = 20;

    /** What UTF-8's lead bytes, and bytes that could not be decoded, look like in Windows-1252. */
    private static final List<String> MISDECODED = List.of(
            "Â£", "Â¥", "Â\u00A0", "Â ", "Â°", "Â½", "Â¼", "Â¾", "Â²", "Â±", "â‚", "â€", "âˆ", "â‰", "â\u0082",
            "â\u0080", "â\u0088", "Ã", "Å‚", "ï»¿", "ï¿½", "\uFFFD");

    private final Pipeline format;
    private final String text;
    private final List<String> readings = new ArrayList<>();
    private final StringBuilder offers = new StringBuilder();

    private ReadHints(Pipeline format, String text) {
        this.format = format;
        this.text = text;
    }

    /** The end of a message; empty if no words help. */
    static String adviceFor(Pipeline format, String text, Fault fault) {
        if (fault.kind() != FaultKind.SYNTAX || text.length() > Limits.FORMAT_LENGTH) {
            return "";
        }
        if (needsNoAdvice(fault.cause())) {
            return "";
        }
        if (fault.cause() == Cause.AMBIGUOUS_GAP) {
            return "; add mixed if it is a mixed number";
        }
        boolean digits = false;
        boolean ascii = true;
        for (int i = 0; i < text.length(); i++) {
            ascii &= text.charAt(i) < 0x80;
            digits = digits || Characters.zeroOf(ascii ? text.charAt(i) : text.codePointAt(i)) >= 0;
        }
        for (int i = 0; !ascii && i < MISDECODED.size(); i++) {
            if (text.contains(MISDECODED.get(i))) {
                return "; the text was decoded wrongly, so import it again in its own encoding";
            }
        }
        String inWords = WordHints.adviceFor(format, text, digits);
        String advice = inWords.isEmpty() ? new ReadHints(format, text).search(fault, digits) : inWords;
        return advice.isEmpty() && isAtALetter(text, fault) && format.spec.isCaseSensitive()
                ? "; letter case counts in this format"
                : advice;
    }

    /** These name their own remedy, or lie in the column and not in the format. */
    private static boolean needsNoAdvice(Cause cause) {
        return switch (cause) {
            case BARE_SLASH,
                    EXPONENT_IN_AMOUNT,
                    LEADING_ZERO,
                    SIGN_OF_A_CODE,
                    BASE_IN_AMOUNT,
                    BARE_AMONG_PERCENTAGES,
                    PERCENT_AMONG_OTHERS,
                    NOT_THE_COLUMNS_CURRENCY -> true;
            default -> false;
        };
    }

    private static boolean isAtALetter(String text, Fault fault) {
        return fault.cause() == Cause.UNEXPECTED && Letters.isLetter(text.codePointAt(fault.index()));
    }

    private String search(Fault fault, boolean digits) {
        Cell cell = Cell.spare().holding(text);
        boolean read = format.reader.widest().readPreferringOwnMarks(cell);
        List<String> meanings = read ? meaningsOfParts(cell) : meaningsOfRefused(cell, fault);
        String annotations =
                !read ? "" : (cell.has(Part.NOTE) ? " notes" : "") + (cell.has(Part.BOUND) ? " bounds" : "");
        String strictWord = read && annotations.isEmpty() && !format.spec.isLenient() ? strictWordFor(cell) : "";
        List<List<String>> additions = cell.hasDotOrComma() ? WITH_MARKS : WITHOUT_MARKS;

        // From here on the cell is read into again.
        boolean metric = offerMetricPrefix(fault, additions);
        if (strictWord.isEmpty() || !offer(strictWord, "")) {
            for (String meaning : meanings) {
                // 5M under a format that cannot scale is not therefore five of a unit.
                boolean alone = meaning.startsWith("suffix=") && meanings.size() > 1 && readings.isEmpty();
                if (!alone && !(metric && meaning.equals("compact"))) {
                    offerNarrowest(meaning, annotations, additions);
                }
            }
        }
        boolean mayBeNull = !digits && !readings.contains("NULL") && (readings.isEmpty() || readings.contains("0"));
        return mayBeNull ? offers + "; if it stands for no value, name it with null=" + nullWord() : offers.toString();
    }

    /** The words that could each explain the letters of a cell; an empty one if it has none that need a word. */
    private static List<String> meaningsOfParts(Cell cell) {
        Part letters = cell.has(Part.CREDIT)
                ? Part.CREDIT
                : cell.has(Part.SCALE_WORD)
                        ? Part.SCALE_WORD
                        : cell.has(Part.SCALE_SYMBOL) ? Part.SCALE_SYMBOL : Part.FLAG;
        List<String> rivals = RIVALS.get(cell.textOf(letters));
        if (rivals != null) {
            return rivals;
        }
        if (cell.has(Part.DASH)) {
            return List.of("", "lenient zero=-");
        }
        String others = (cell.has(Part.FLAG) || cell.has(Part.COLON) ? " flags" : "")
                + (cell.knownUnit() >= 0 ? " suffix=" + Words.quote(cell.textOf(Part.UNIT)) : "");
        if (letters == Part.CREDIT || cell.hasAbbreviatedCrore()) {
            return CRORE_OR_CREDIT;
        }
        return List.of(
                ((letters == Part.SCALE_WORD ? "scale_words" : letters == Part.SCALE_SYMBOL ? "compact" : "") + others)
                        .strip());
    }

    /** The same for a cell that even the widest grammar refuses, by what stands where the trouble is. */
    private List<String> meaningsOfRefused(Cell cell, Fault fault) {
        if (cell.cause() == Cause.CRORE_OR_CREDIT) {
            return RIVALS.getOrDefault("Cr", List.of());
        }
        int culprit = cell.cause() == Cause.UNEXPECTED ? cell.in.charAt(cell.faultIndex()) : 0;
        if (ByteSizes.endsInOne(cell)) {
            return List.of("compact=bytes", "compact=binary");
        }
        if (Letters.lower(culprit) == 'd' && cell.faultIndex() > 0) {
            return List.of("fortran");
        }
        if (text.indexOf('(') > 0) {
            return List.of("repeat=parens");
        }
        return fault.cause() == Cause.MISPLACED_GROUP ? List.of("") : List.of();
    }

    /** The one word under which a strict format could read the cell, which is narrower than {@code lenient}; or none. */
    private static String strictWordFor(Cell cell) {
        if (cell.has(Part.PERCENT)) {
            return "percent";
        }
        boolean trails =
                cell.has(Part.SIGN) && cell.has(Part.QUANTITY) && cell.startOf(Part.SIGN) > cell.startOf(Part.QUANTITY);
        return cell.is(Part.SIGN, '(') ? "sign=parens" : trails && !cell.has(Part.CREDIT) ? "sign=trailing" : "";
    }

    /** Whether a letter before the format's suffix is a metric prefix or part of a unit, and so no scale of money. */
    private boolean offerMetricPrefix(Fault fault, List<List<String>> additions) {
        String suffix = Characters.stripBlanks(format.spec.get(FormatWord.SUFFIX, ""));
        if (suffix.isEmpty() || !isAtALetter(text, fault) || !text.contains(suffix)) {
            return false;
        }
        // A square kilometre is not a thousand square metres.
        boolean power = "²³23".indexOf(suffix.charAt(suffix.length() - 1)) >= 0;
        if (!power && offerNarrowest("compact=si", "", additions)) {
            offerNarrowest(
                    "suffix=" + Words.quote(Characters.stripBlanks(text.substring(fault.index()))), "", additions);
        }
        return power || !readings.isEmpty();
    }

    private boolean offerNarrowest(String meaning, String annotations, List<List<String>> additions) {
        String caveat = CAVEATS.getOrDefault(meaning.substring(meaning.lastIndexOf(' ') + 1), "");
        boolean found = false;
        for (int i = 0; !found && i < additions.size(); i++) {
            for (String addition : additions.get(i)) {
                // Under amount, units add up, where a suffix would replace another.
                String named = format.spec.isAmount() || format.spec.has(FormatWord.UNIT)
                        ? meaning.replace("suffix=", "unit=")
                        : meaning;
                String words = addition.replace("%", (named + annotations).strip())
                        .replace("  ", " ")
                        .strip();
                found |= !words.isEmpty() && offer(words, caveat);
            }
        }
        return found;
    }

    /** Whether the words read the text. They are offered unless an earlier offer has the same value. */
    private boolean offer(String words, String caveat) {
        // A word may quote the text, and with it a line break or an escape.
        Result result = Messages.showsAsItIs(words) ? FormatVariants.read(format.words, words, text) : null;
        if (result == null) {
            return false;
        }
        String reading = result instanceof Value value ? Messages.describe(value) : "NULL";
        if (!readings.contains(reading)) {
            offers.append(readings.isEmpty() ? "; it reads as " : " or as ").append(reading);
            offers.append(" with \"").append(words).append('"').append(reading.equals("NULL") ? "" : caveat);
            readings.add(reading);
        }
        return true;
    }

    /** The text as a word's value, if it is fit to be copied from a message. */
    private String nullWord() {
        String cell = Characters.stripBlanks(text);
        return cell.length() <= LONGEST_NULL_WORD && Messages.showsAsItIs(cell) ? Words.quote(cell) : "\"...\"";
    }
}
