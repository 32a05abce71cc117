package dev.numerals.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a script at the semicolons that end statements. H2's ScriptReader knows neither PostgreSQL's quotes nor line
 * numbers, and the PostgreSQL driver stops splitting at the first {@code BEGIN ATOMIC}.
 */
final class Splitter {
    /** A statement without its semicolon, and the line on which it starts. */
    record Statement(String sql, int line) {}

    /** A quote or a comment that is still open at the end of the script. */
    record Unclosed(String opening, int line) {}

    /** @param terminated whether the script ends between statements, so that a shell need not wait for more */
    record Script(
            List<Statement> statements,
            boolean terminated,
            @Nullable Unclosed unclosed) {}

    private static final Pattern DOLLAR_TAG = Pattern.compile("\\$(?:[A-Za-z_\\P{ASCII}][\\w\\P{ASCII}]*)?\\$");
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final int NONE = -1;

    private final String text;
    private final boolean postgresql;
    private final List<Statement> statements = new ArrayList<>();
    private @Nullable Unclosed unclosed;
    private int position;
    private int line = 1;
    private int start = NONE;
    private int startLine;

    // PostgreSQL allows semicolons in the parentheses of a rule, and in the BEGIN ATOMIC ... END of a routine.
    private int parentheses;
    private int blocks;
    private String previousWord = "";

    private Splitter(String text, Database database) {
        this.text = text;
        this.postgresql = database == Database.POSTGRESQL;
    }

    static Script split(String text, Database database) {
        return new Splitter(text, database).split();
    }

    private Script split() {
        while (position < text.length()) {
            char c = text.charAt(position);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == BYTE_ORDER_MARK) {
                moveTo(position + 1);
            } else if (at("--") || (!postgresql && at("//"))) {
                int end = text.indexOf('\n', position);
                moveTo(end < 0 ? text.length() : end);
            } else if (at("/*")) {
                skipEnclosed("/*", blockCommentEnd());
            } else if (c == ';' && parentheses <= 0 && blocks == 0) {
                endStatement();
                position++;
            } else {
                if (start == NONE) {
                    start = position;
                    startLine = line;
                }
                skipToken(c);
            }
        }
        boolean terminated = start == NONE && unclosed == null;
        endStatement();
        return new Script(statements, terminated, unclosed);
    }

    private void endStatement() {
        if (start != NONE) {
            statements.add(new Statement(text.substring(start, position).stripTrailing(), startLine));
        }
        start = NONE;
        parentheses = 0;
    }

    private void skipToken(char first) {
        String quote = quoteHere(first);
        String word = "";
        if (quote != null) {
            // A doubled quote needs no care: it reads as two strings in a row.
            int closing = text.indexOf(quote, position + quote.length());
            skipEnclosed(quote, closing < 0 ? NONE : closing + quote.length());
        } else if (postgresql && (at("E'") || at("e'"))) {
            skipEnclosed("E'", escapeStringEnd());
        } else if (Character.isLetter(first) || first == '_') {
            word = word();
        } else {
            position++;
        }
        if (postgresql) {
            trackNesting(first, word);
        }
    }

    private @Nullable String quoteHere(char first) {
        if (first == '\'' || first == '"' || (first == '`' && !postgresql)) {
            return String.valueOf(first);
        }
        if (first == '$' && postgresql) {
            Matcher tag = DOLLAR_TAG.matcher(text).region(position, text.length());
            return tag.lookingAt() ? tag.group() : null;
        }
        return at("$$") ? "$$" : null;
    }

    /** A word may hold dollar signs, which then open no quote. */
    private String word() {
        int from = position;
        while (position < text.length() && Character.isJavaIdentifierPart(text.charAt(position))) {
            position++;
        }
        return text.substring(from, position);
    }

    private void trackNesting(char first, String word) {
        if (first == '(' || first == ')') {
            parentheses += first == '(' ? 1 : -1;
        } else if (previousWord.equalsIgnoreCase("begin") && word.equalsIgnoreCase("atomic")) {
            blocks++;
        } else if (blocks > 0 && word.equalsIgnoreCase("case")) {
            blocks++;
        } else if (blocks > 0 && word.equalsIgnoreCase("end")) {
            blocks--;
        }
        previousWord = word;
    }

    private int escapeStringEnd() {
        int i = position + "E'".length();
        while (i < text.length()) {
            if (text.charAt(i) == '\\' || text.startsWith("''", i)) {
                i += 2;
            } else if (text.charAt(i++) == '\'') {
                return i;
            }
        }
        return NONE;
    }

    /** Block comments nest in both databases. */
    private int blockCommentEnd() {
        int depth = 0;
        int i = position;
        while (i < text.length()) {
            int step = text.startsWith("/*", i) ? 1 : text.startsWith("*/", i) ? -1 : 0;
            depth += step;
            i += step == 0 ? 1 : 2;
            if (depth == 0) {
                return i;
            }
        }
        return NONE;
    }

    private void skipEnclosed(String opening, int end) {
        if (end == NONE) {
            unclosed = new Unclosed(opening, line);
        }
        moveTo(end == NONE ? text.length() : end);
    }

    private void moveTo(int end) {
        while (position < end) {
            if (text.charAt(position++) == '\n') {
                line++;
            }
        }
    }

    private boolean at(String prefix) {
        return text.startsWith(prefix, position);
    }
}
