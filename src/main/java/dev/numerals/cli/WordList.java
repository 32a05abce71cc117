package dev.numerals.cli;

import dev.numerals.internal.engine.EngineException;
import dev.numerals.internal.format.WordExample;
import dev.numerals.internal.format.WordHelp;
import dev.numerals.sql.Functions;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;

/** Prints each format word with its help, and its example as SQL with the result that it has now. */
final class WordList {
    private static final String TYPE = "decimal";
    private static final String ROW = "%-16s %s\n";
    private static final Pattern SQL_NUMBER = Pattern.compile("-?[0-9.]+");

    private WordList() {}

    static void print(Writer out) throws IOException {
        out.write("A format is words with spaces between them, such as 'fix places=2 group'.\n");
        out.write("A later word overrides an earlier one.\n");
        for (WordHelp word : WordHelp.all()) {
            out.write("\n" + ROW.formatted(word.name(), word.help()));
            if (!word.keywords().isEmpty()) {
                out.write(ROW.formatted("", word.name() + "=" + String.join("|", word.keywords())));
            }
            out.write(ROW.formatted("", sql(word.example()) + " --> " + result(word.example())));
        }
        out.flush();
    }

    private static String sql(WordExample example) {
        String sample = example.sample();
        String opening = switch (example.call()) {
            case WRITE -> "numeral_write(" + (SQL_NUMBER.matcher(sample).matches() ? sample : quote(sample));
            case WRITE_DOUBLE -> "numeral_write(" + sample + "::float8";
            case READ -> "numeral_read(" + quote(sample) + ", " + quote(TYPE);
        };
        return opening + ", " + quote(example.format()) + ")";
    }

    /** In quotes if it has padding, which would not show. */
    private static String result(WordExample example) {
        try {
            String result = switch (example.call()) {
                case WRITE -> Functions.write(example.sample(), example.format());
                case WRITE_DOUBLE -> Functions.write(Double.valueOf(example.sample()), example.format());
                case READ -> Functions.read(example.sample(), TYPE, example.format());
            };
            return result == null ? "NULL" : result.equals(result.strip()) ? result : quote(result);
        } catch (EngineException refusal) {
            return "ERROR: " + refusal.getMessage();
        }
    }

    private static String quote(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
