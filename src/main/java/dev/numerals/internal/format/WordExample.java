package dev.numerals.internal.format;

/** A call whose result changes if one word is taken out of its format. The result is computed, never stored. */
public record WordExample(Call call, String sample, String format) {
    /** What is done with the sample. */
    public enum Call {
        WRITE,
        WRITE_DOUBLE,
        READ
    }

    static WordExample writes(String exactValue, String format) {
        return new WordExample(Call.WRITE, exactValue, format);
    }

    static WordExample writesDouble(String value, String format) {
        return new WordExample(Call.WRITE_DOUBLE, value, format);
    }

    static WordExample reads(String text, String format) {
        return new WordExample(Call.READ, text, format);
    }
}
