package dev.numerals.internal.read;

import dev.numerals.internal.cldr.ScaleWord;
import dev.numerals.internal.cldr.ScaleWords;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words that {@code scale_words} reads: a locale's from CLDR, or those that mean one thing wherever they occur. */
final class ScaleVocabulary {
    /** What must hold for a word to have its meaning. */
    enum Condition {
        ALWAYS,
        /** Where the decimal mark is a comma, a billion is usually 10^12. */
        NO_DECIMAL_COMMA,
        CURRENCY,
        /** And no {@code cr=}. */
        RUPEE,
        /** The locale has the same word for another power. */
        NEVER
    }

    /** Nearly every word follows the digits, and has nothing {@code before} them. */
    record Word(String before, String after, int power, Condition condition) {}

    private final ByInitial<Word> trailing = new ByInitial<>();

    /** Those with a part before the digits. */
    private final List<Word> leading = new ArrayList<>();

    private ScaleVocabulary() {}

    static ScaleVocabulary of(@Nullable String locale) {
        ScaleVocabulary vocabulary = new ScaleVocabulary();
        List<ScaleWord> local = locale == null ? null : ScaleWords.find(locale);
        if (local == null) {
            vocabulary.addUsualWords();
        } else {
            for (ScaleWord word : local) {
                vocabulary.addLocal(word);
            }
        }
        return vocabulary;
    }

    private void addUsualWords() {
        add(2, Condition.ALWAYS, "百");
        add(3, Condition.ALWAYS, "thousand", "thousands", "Tausend", "Tsd.", "千");
        add(4, Condition.ALWAYS, "万", "萬");
        add(5, Condition.ALWAYS, "lakh", "lakhs", "lac", "lacs", "十万", "十萬");
        add(6, Condition.ALWAYS, "million", "millions", "mn.", "mln.", "Millionen", "Mio.", "百万", "百萬");
        add(6, Condition.CURRENCY, "mm");
        add(7, Condition.ALWAYS, "crore", "crores", "千万", "千萬");
        add(7, Condition.RUPEE, "Cr.", "Crs.");
        add(8, Condition.ALWAYS, "億", "亿");
        add(9, Condition.ALWAYS, "bn.", "bln.", "Milliarde", "Milliarden", "Mrd.", "十億", "十亿");
        add(9, Condition.NO_DECIMAL_COMMA, "billion", "billions");
        add(10, Condition.ALWAYS, "thousand crore", "百億", "百亿");
        add(11, Condition.ALWAYS, "千億", "千亿");
        add(12, Condition.ALWAYS, "trn.", "Billionen", "lakh crore", "lakh crores", "兆", "万亿", "萬億");
        add(12, Condition.NO_DECIMAL_COMMA, "trillion", "trillions");
        // Also a ton.
        add(12, Condition.CURRENCY, "tn.");
    }

    private void add(int power, Condition condition, String... texts) {
        for (String text : texts) {
            add(new Word("", text, power, condition));
        }
    }

    private void addLocal(ScaleWord word) {
        String whole = word.before() + word.after();
        // Single letters stay with compact.
        if (whole.length() > 1 || whole.charAt(0) >= 0x80) {
            add(new Word(
                    word.before(), word.after(), word.power(), word.ambiguous() ? Condition.NEVER : Condition.ALWAYS));
        }
    }

    /** People leave out an abbreviation's dot. */
    private void add(Word word) {
        file(word);
        String after = word.after();
        if (after.endsWith(".") && after.length() > 2) {
            file(new Word(word.before(), after.substring(0, after.length() - 1), word.power(), word.condition()));
        }
    }

    private void file(Word word) {
        if (word.before().isEmpty()) {
            trailing.add(word.after(), word);
        } else {
            leading.add(word);
        }
    }

    /** The longest part before the digits that begins at the cursor; empty if none does. */
    String leadingAt(Cursor in) {
        String longest = "";
        for (Word word : leading) {
            if (word.before().length() > longest.length() && in.seesWords(word.before())) {
                longest = word.before();
            }
        }
        return longest;
    }

    /** The longest word with this part before the digits whose other part begins at the cursor; null if none does. */
    @Nullable
    Word at(Cursor in, String before) {
        Word longest = null;
        for (Word word : before.isEmpty() ? trailing.beginningWith(in.peek()) : leading) {
            if (!(word.after().isEmpty() || in.seesWords(word.after()))
                    || !word.before().equals(before)) {
                continue;
            }
            if (longest == null || word.after().length() > longest.after().length()) {
                longest = word;
            } else if (word.after().length() == longest.after().length() && word.power() != longest.power()) {
                longest = new Word(before, word.after(), word.power(), Condition.NEVER);
            }
        }
        return longest;
    }
}
