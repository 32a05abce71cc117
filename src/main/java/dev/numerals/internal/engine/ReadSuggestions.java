package dev.numerals.internal.engine;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Fault;
import dev.numerals.internal.fault.FaultException;
import dev.numerals.internal.fault.FaultKind;
import dev.numerals.internal.fault.Limits;
import dev.numerals.internal.fault.Result;
import dev.numerals.internal.format.Characters;
import dev.numerals.internal.read.TextReader;
import dev.numerals.internal.value.Value;
import java.util.ArrayList;
import java.util.List;

/** Finds the words under which refused text would read, by trying them, and says what it would then be. */
final class ReadSuggestions {
    /** The narrowest first. */
    private static final List<String> CANDIDATES = List.of(
            "point=,",
            "point=.",
            "sign=parens",
            "sign=trailing",
            "percent",
            "fortran",
            "repeat=parens",
            "compact",
            "lenient",
            "lenient compact",
            "lenient point=.",
            "lenient point=,",
            "group=.",
            "group=,",
            "lenient cr=positive",
            "lenient cr=negative");

    private record Variant(String words, TextReader reader) {
        String setting() {
            int equals = words.indexOf('=');
            return equals < 0 ? words : words.substring(0, equals);
        }
    }

    /** By canonical words, since a reject table asks once per bad row. */
    private static final Cache<List<Variant>> VARIANTS = new Cache<>(16) {
        @Override
        List<Variant> compute(String format) {
            List<Variant> variants = new ArrayList<>();
            Pipeline own = Pipeline.DEFAULT.with(format);
            for (String words : CANDIDATES) {
                try {
                    variants.add(new Variant(words, own.with(words).reader));
                } catch (FaultException clash) {
                    // Words that clash with the format are no help.
                }
            }
            return variants;
        }
    };

    private ReadSuggestions() {}

    /** The end of a message; empty if no words help. */
    static String suggest(Pipeline format, String text, Fault fault) {
        if (fault.kind() != FaultKind.SYNTAX || text.length() > Limits.FORMAT_LENGTH) {
            return "";
        }
        if (fault.cause() == Cause.AMBIGUOUS_GAP) {
            return "; add mixed if it is a mixed number";
        }
        List<Variant> variants = VARIANTS.get(format.words);
        for (int i = 0; i < variants.size(); i++) {
            String reading = reading(variants.get(i), text);
            if (!reading.isEmpty()) {
                // Where one value of a word reads the text, the next may too, and the user must see both.
                boolean hasTwin = i + 1 < variants.size()
                        && variants.get(i).setting().equals(variants.get(i + 1).setting());
                String other = hasTwin ? reading(variants.get(i + 1), text) : "";
                return "; it reads as " + reading + (other.isEmpty() ? "" : " or as " + other);
            }
        }
        return hasDigit(text) ? "" : "; if it stands for no value, name it with null=";
    }

    private static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Characters.zeroOf(text.codePointAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static String reading(Variant variant, String text) {
        Result result = variant.reader().read(text);
        if (result instanceof Fault) {
            return "";
        }
        return (result instanceof Value value ? Messages.describe(value) : "NULL") + " with \"" + variant.words() + '"';
    }
}
