package dev.numerals.cli.importer;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values of the import flags, as typed. */
public record ImportOptions(
        List<String> imports,
        List<String> encodings,
        List<String> separators,
        List<String> headers,
        List<String> quotes) {
    public static final String IMPORT = "--import";
    public static final String ENCODING = "--import-encoding";
    public static final String SEPARATOR = "--import-separator";
    public static final String HEADER = "--import-header";
    public static final String QUOTE = "--import-quote";

    private static final String NONE = "none";
    private static final String EVERY_TABLE = "";

    /** Throws IllegalArgumentException, with a message for the user, if the flags are wrong. */
    public List<Import> parse() {
        Map<String, String> files = files();
        Set<String> tables = files.keySet();
        Map<String, Charset> encoding = byTable(ENCODING, encodings, tables, ImportOptions::encoding);
        Map<String, Separator> separator = byTable(SEPARATOR, separators, tables, ImportOptions::separator);
        Map<String, Long> header = byTable(HEADER, headers, tables, ImportOptions::headerLine);
        Map<String, Character> quote = byTable(QUOTE, quotes, tables, ImportOptions::quote);
        List<Import> parsed = new ArrayList<>();
        files.forEach((table, file) -> parsed.add(new Import(
                table,
                file,
                new Choices(
                        choice(encoding, table),
                        choice(separator, table),
                        choice(header, table),
                        Objects.requireNonNullElse(choice(quote, table), '"')))));
        if (parsed.stream().filter(Import::readsStandardInput).count() > 1) {
            throw new IllegalArgumentException("only one " + IMPORT + " can read standard input");
        }
        return parsed;
    }

    private Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        for (String value : imports) {
            int equals = value.indexOf('=');
            if (equals < 1 || equals == value.length() - 1) {
                throw new IllegalArgumentException(IMPORT + " takes NAME=FILE, such as prices=prices.csv");
            }
            String table = value.substring(0, equals);
            if (files.put(table, value.substring(equals + 1)) != null) {
                throw new IllegalArgumentException(IMPORT + " names the table " + table + " twice");
            }
        }
        return files;
    }

    private static <T> Map<String, T> byTable(
            String flag, List<String> values, Set<String> tables, Function<String, T> parser) {
        Map<String, T> parsed = new HashMap<>();
        for (String value : values) {
            // From the second character, since the value itself may be an equals sign.
            int equals = value.indexOf('=', 1);
            String table = equals < 0 ? EVERY_TABLE : value.substring(0, equals);
            if (equals < 0 ? tables.isEmpty() : !tables.contains(table)) {
                throw new IllegalArgumentException(
                        "%s needs %s %s=FILE".formatted(flag, IMPORT, equals < 0 ? "NAME" : table));
            }
            if (parsed.put(table, parser.apply(value.substring(equals + 1))) != null) {
                throw new IllegalArgumentException(flag + " is given twice; say which table each is for, with NAME=");
            }
        }
        return parsed;
    }

    private static <T> @Nullable T choice(Map<String, T> byTable, String table) {
        return byTable.get(byTable.containsKey(table) ? table : EVERY_TABLE);
    }

    private static Charset encoding(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    ENCODING + " takes a name such as UTF-8, UTF-16 or windows-1252, not '" + name + "'", unknown);
        }
    }

    private static Separator separator(String name) {
        for (Separator usual : Separator.USUAL) {
            if (usual.name().equals(name)) {
                return usual;
            }
        }
        return switch (name) {
            case NONE -> Separator.NONE;
            case "\\t" -> Separator.TAB;
            default ->
                new Separator(character(name, SEPARATOR + " takes comma, semicolon, tab, bar, none or one character"));
        };
    }

    private static long headerLine(String line) {
        if (line.equals(NONE)) {
            return Choices.NO_HEADER;
        }
        if (!line.matches("[1-9][0-9]{0,17}")) {
            throw new IllegalArgumentException(HEADER + " takes a line number from 1, or none");
        }
        return Long.parseLong(line);
    }

    private static char quote(String name) {
        return name.equals(NONE) ? Choices.NO_QUOTE : character(name, QUOTE + " takes one character, or none");
    }

    private static char character(String text, String complaint) {
        if (text.length() != 1 || text.equals("\n") || text.equals("\r")) {
            throw new IllegalArgumentException(complaint);
        }
        return text.charAt(0);
    }
}
