package dev.numerals.internal.format;

/** The modes, whose words stand alone. The API's {@code Mode} describes each. */
public enum ModeChoice {
    GENERAL("gen"),
    FIXED("fix"),
    SIGNIFICANT("sig"),
    SCIENTIFIC("sci"),
    ENGINEERING("eng"),
    FRACTION("fraction"),
    MIXED("mixed");

    final String word;

    ModeChoice(String word) {
        this.word = word;
    }
}
