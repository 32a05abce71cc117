package dev.numerals.internal.format;

/**
 * The values of {@code group}.
 *
 * @param mark empty unless the format names its own
 */
public record GroupChoice(boolean written, String mark) {
    public static final GroupChoice USUAL = new GroupChoice(true, "");
    static final GroupChoice NONE = new GroupChoice(false, "");
}
