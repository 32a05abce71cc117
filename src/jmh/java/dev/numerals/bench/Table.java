package dev.numerals.bench;

import java.util.Locale;

/** Prints a Markdown table, each row as soon as it is measured. */
final class Table {
    private Table() {}

    static void start(String title, String... headings) {
        System.out.println("\n### " + title + "\n");
        row(headings);
        System.out.println("|---".repeat(headings.length) + "|");
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String number(double value, int places) {
        return String.format(Locale.ROOT, "%,." + places + "f", value);
    }
}
