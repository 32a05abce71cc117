package dev.numerals.library.substitutes;

import static dev.numerals.library.substitutes.Replaces.Kind.CONSTRUCTOR;
import static dev.numerals.library.substitutes.Replaces.Kind.INSTANCE_METHOD;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

@SuppressWarnings("ReferenceEquality") // There is one of each charset.
public final class Strings {
    private static final String STRING = "java.lang.String";

    private Strings() {}

    /** TeaVM's may allocate an exception, which gives each caller a frame for the collector. */
    @Replaces(value = STRING, kind = INSTANCE_METHOD)
    public static char charAt(String text, int index) {
        return Intrinsics.charAt(text, index);
    }

    @Replaces(value = STRING, kind = INSTANCE_METHOD)
    public static int codePointAt(String text, int index) {
        char first = text.charAt(index);
        boolean paired = Character.isHighSurrogate(first)
                && index + 1 < text.length()
                && Character.isLowSurrogate(text.charAt(index + 1));
        return paired ? Character.toCodePoint(first, text.charAt(index + 1)) : first;
    }

    @Replaces(value = STRING, kind = CONSTRUCTOR)
    public static char[] decode(byte[] bytes, int start, int length, Charset charset) {
        if (charset == StandardCharsets.UTF_8) {
            return Utf8.decode(bytes, start, length);
        }
        if (charset != StandardCharsets.ISO_8859_1) {
            throw new UnsupportedOperationException("only UTF-8 and Latin-1 are decoded");
        }
        return widen(bytes, 0, start, length);
    }

    @Replaces(value = STRING, kind = CONSTRUCTOR)
    public static char[] decode(byte[] bytes, Charset charset) {
        return decode(bytes, 0, bytes.length, charset);
    }

    @Replaces(value = STRING, kind = CONSTRUCTOR, missing = true)
    public static char[] widen(byte[] bytes, int highByte, int start, int length) {
        char[] chars = new char[length];
        for (int i = 0; i < length; i++) {
            chars[i] = (char) (highByte << Byte.SIZE | (bytes[start + i] & 0xFF));
        }
        return chars;
    }

    @Replaces(value = STRING, kind = INSTANCE_METHOD)
    public static byte[] getBytes(String text, Charset charset) {
        if (charset == StandardCharsets.UTF_8) {
            return Utf8.encode(text);
        }
        int limit = charset == StandardCharsets.ISO_8859_1 ? 0x100 : 0x80;
        if (limit == 0x80 && charset != StandardCharsets.US_ASCII) {
            throw new UnsupportedOperationException("only UTF-8, Latin-1 and ASCII are encoded");
        }
        byte[] bytes = new byte[text.codePointCount(0, text.length())];
        for (int i = 0, at = 0; i < bytes.length; i++) {
            int codePoint = text.codePointAt(at);
            bytes[i] = (byte) (codePoint < limit ? codePoint : '?');
            at += Character.charCount(codePoint);
        }
        return bytes;
    }

    /** At one character, to which the build holds the engine. TeaVM's brings all of its regular expressions along. */
    @Replaces(value = STRING, kind = INSTANCE_METHOD)
    public static String[] split(String text, String separator, int limit) {
        char mark = separator.charAt(separator.length() - 1);
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int end;
                (limit <= 0 || parts.size() < limit - 1) && (end = text.indexOf(mark, start)) >= 0;
                start = end + 1) {
            parts.add(text.substring(start, end));
        }
        parts.add(text.substring(start));
        while (limit == 0
                && start > 0
                && !parts.isEmpty()
                && parts.get(parts.size() - 1).isEmpty()) {
            parts.remove(parts.size() - 1);
        }
        return parts.toArray(new String[parts.size()]);
    }

    @Replaces(value = STRING, kind = INSTANCE_METHOD)
    public static String[] split(String text, String separator) {
        return split(text, separator, 0);
    }

    /** TeaVM's takes only U+0020 for a blank. */
    @Replaces(value = STRING, kind = INSTANCE_METHOD)
    public static boolean isBlank(String text) {
        return text.strip().length() == 0;
    }

    /** TeaVM's throws on a negative offset. */
    @Replaces(value = STRING, kind = INSTANCE_METHOD)
    public static boolean startsWith(String text, String prefix, int at) {
        return text.regionMatches(at, prefix, 0, prefix.length());
    }

    @Replaces(value = STRING, kind = INSTANCE_METHOD)
    public static boolean equalsIgnoreCase(String text, @Nullable String other) {
        return other != null && other.length() == text.length() && text.regionMatches(true, 0, other, 0, text.length());
    }

    /** TeaVM's only lowers each char, so that it tells µ from μ, and misses letters beyond the first plane. */
    @Replaces(value = STRING, kind = INSTANCE_METHOD)
    public static boolean regionMatches(
            String text, boolean ignoreCase, int at, String other, int otherAt, int length) {
        if (at < 0 || otherAt < 0 || at > (long) text.length() - length || otherAt > (long) other.length() - length) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            if (text.charAt(at + i) != other.charAt(otherAt + i)
                    && (!ignoreCase || folded(text, at, length, i) != folded(other, otherAt, length, i))) {
                return false;
            }
        }
        return true;
    }

    /** The code point to which a char of the region belongs, without its case. */
    private static int folded(String text, int start, int length, int index) {
        char own = text.charAt(start + index);
        int codePoint = own;
        if (Character.isHighSurrogate(own) && index + 1 < length) {
            codePoint = text.codePointAt(start + index);
        } else if (Character.isLowSurrogate(own)
                && index > 0
                && Character.isHighSurrogate(text.charAt(start + index - 1))) {
            codePoint = text.codePointAt(start + index - 1);
        }
        return Character.toLowerCase(Character.toUpperCase(codePoint));
    }

    /** As in the root locale, the only one that the engine names. */
    @Replaces(value = STRING, kind = INSTANCE_METHOD)
    public static String toLowerCase(String text, Locale locale) {
        StringBuilder lower = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int codePoint = text.codePointAt(i);
            if (codePoint == 'İ') {
                lower.append("i\u0307");
            } else if (codePoint == 'Σ' && hasCasedLetter(text, i, -1) && !hasCasedLetter(text, i, 1)) {
                lower.append('ς');
            } else {
                lower.appendCodePoint(Character.toLowerCase(codePoint));
            }
        }
        return lower.toString();
    }

    /** Whether the run of letters and digits on that side has one. */
    private static boolean hasCasedLetter(String text, int index, int step) {
        for (int i = index + step; i >= 0 && i < text.length(); i += step) {
            char c = text.charAt(i);
            if (Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c)) {
                return true;
            }
            if (!Character.isLetterOrDigit(c)) {
                return false;
            }
        }
        return false;
    }

    @Replaces(value = STRING, kind = INSTANCE_METHOD)
    public static String toUpperCase(String text, Locale locale) {
        StringBuilder upper = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int codePoint = text.codePointAt(i);
            long chars = codePoint < 0x80 ? 0 : Intrinsics.upperCaseText(codePoint);
            if (chars == 0) {
                upper.appendCodePoint(Character.toUpperCase(codePoint));
            }
            for (; chars != 0; chars >>>= Character.SIZE) {
                upper.append((char) chars);
            }
        }
        return upper.toString();
    }
}
