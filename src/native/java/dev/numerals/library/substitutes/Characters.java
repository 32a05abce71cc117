package dev.numerals.library.substitutes;

/** Answers from tables made of the building JDK's own answers. TeaVM has another Unicode, and unpacks it at run time. */
public final class Characters {
    /** The bits of a code point's properties. */
    public static final int TYPE = 0x1F;

    public static final int LOWER_CASE = 0x20;
    public static final int UPPER_CASE = 0x40;
    public static final int ALPHABETIC = 0x80;

    private static final String CHARACTER = "java.lang.Character";

    private Characters() {}

    @Replaces(CHARACTER)
    public static int getType(int codePoint) {
        return Intrinsics.properties(codePoint) & TYPE;
    }

    @Replaces(CHARACTER)
    public static boolean isLowerCase(int codePoint) {
        return (Intrinsics.properties(codePoint) & LOWER_CASE) != 0;
    }

    @Replaces(CHARACTER)
    public static boolean isUpperCase(int codePoint) {
        return (Intrinsics.properties(codePoint) & UPPER_CASE) != 0;
    }

    @Replaces(CHARACTER)
    public static boolean isAlphabetic(int codePoint) {
        return (Intrinsics.properties(codePoint) & ALPHABETIC) != 0;
    }

    @Replaces(CHARACTER)
    public static int toLowerCase(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint >= 'A' && codePoint <= 'Z' ? codePoint + ('a' - 'A') : codePoint;
        }
        return Intrinsics.lowerCase(codePoint);
    }

    @Replaces(CHARACTER)
    public static int toUpperCase(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint >= 'a' && codePoint <= 'z' ? codePoint - ('a' - 'A') : codePoint;
        }
        return Intrinsics.upperCase(codePoint);
    }

    @Replaces(CHARACTER)
    public static int digit(int codePoint, int radix) {
        int digit = codePoint >= '0' && codePoint <= '9' ? codePoint - '0' : Intrinsics.digit(codePoint);
        return radix >= Character.MIN_RADIX && radix <= Character.MAX_RADIX && digit < radix ? digit : -1;
    }

    /** TeaVM's looks for each pair's first half at the start. */
    @Replaces(CHARACTER)
    public static int codePointCount(char[] chars, int start, int length) {
        int count = length;
        for (int i = start + 1; i < start + length; i++) {
            count -= Character.isSurrogatePair(chars[i - 1], chars[i]) ? 1 : 0;
        }
        return count;
    }

    @Replaces(value = CHARACTER, missing = true)
    public static String toString(int codePoint) {
        return new String(Character.toChars(codePoint));
    }
}
