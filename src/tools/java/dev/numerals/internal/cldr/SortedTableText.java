package dev.numerals.internal.cldr;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Builds the text that {@link SortedTable} searches. */
final class SortedTableText {
    private final String header;
    private final List<String> lines = new ArrayList<>();

    /** The legend is comment lines that explain the fields. */
    SortedTableText(String subject, String legend) {
        header = TableHeader.of(subject) + "#\n" + legend;
    }

    void add(String key, Map<String, String> fields) {
        if (key.charAt(0) <= '#' || fields.isEmpty()) {
            throw new IllegalArgumentException("a search could not find the row " + key);
        }
        StringBuilder line = new StringBuilder(key);
        fields.forEach(
                (name, value) -> line.append('\t').append(name).append('=').append(value));
        lines.add(line.append('\n').toString());
    }

    String text() {
        return header
                + lines.stream()
                        .sorted(Comparator.comparing(
                                line -> line.getBytes(StandardCharsets.UTF_8), Arrays::compareUnsigned))
                        .collect(joining());
    }
}
