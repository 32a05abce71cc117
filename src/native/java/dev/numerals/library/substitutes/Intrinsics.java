package dev.numerals.library.substitutes;

import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.interop.Unmanaged;
import org.teavm.runtime.RuntimeArray;
import org.teavm.runtime.RuntimeClass;
import org.teavm.runtime.RuntimeObject;

/** Functions of src/main/c/engine. Strings and arrays go as objects, or TeaVM would convert them. */
@Unmanaged
public final class Intrinsics {
    private Intrinsics() {}

    @Import(name = "java_divide_int")
    public static native int divide(int dividend, int divisor);

    @Import(name = "java_divide_long")
    public static native long divide(long dividend, long divisor);

    @Import(name = "java_remainder_int")
    public static native int remainder(int dividend, int divisor);

    @Import(name = "java_remainder_long")
    public static native long remainder(long dividend, long divisor);

    @Import(name = "java_to_int")
    public static native int toInt(double value);

    @Import(name = "java_to_long")
    public static native long toLong(double value);

    @Import(name = "java_unreachable")
    public static native void unreachable();

    @Import(name = "java_new")
    static native Address newObject(RuntimeClass type);

    @Import(name = "java_clone")
    static native RuntimeObject copyOf(RuntimeObject original);

    @Import(name = "java_new_array")
    static native Address newArray(RuntimeClass type, int length);

    @Import(name = "java_multiply_high")
    static native long multiplyHigh(long a, long b);

    @Import(name = "java_add_multiple")
    static native long addMultiple(Object words, int at, Object other, long factor);

    @Import(name = "java_subtract_multiple")
    static native long subtractMultiple(Object words, int at, Object other, long factor);

    @Import(name = "java_estimate_digit")
    static native long estimateDigit(long top, long second, long third, long divisor, long next);

    @Import(name = "java_leading_zeros")
    static native int leadingZeros(long bits);

    @Import(name = "java_trailing_zeros")
    static native int trailingZeros(long bits);

    @Import(name = "java_scale")
    static native double scale(double value, int power);

    @Import(name = "java_nested_arrays")
    static native RuntimeArray nestedArrays(RuntimeClass type, Address lengths, int depth);

    @Import(name = "java_char_at")
    static native char charAt(Object string, int index);

    @Import(name = "java_copy")
    static native void copy(Object from, int start, Object to, int at, int length);

    @Import(name = "java_character_properties")
    static native int properties(int codePoint);

    @Import(name = "java_lower_case")
    static native int lowerCase(int codePoint);

    @Import(name = "java_upper_case")
    static native int upperCase(int codePoint);

    @Import(name = "java_upper_case_text")
    static native long upperCaseText(int codePoint);

    @Import(name = "java_digit")
    static native int digit(int codePoint);

    @Import(name = "java_find_resource")
    static native int findResource(Object name);

    @Import(name = "java_resource_length")
    static native int resourceLength(int resource);

    @Import(name = "java_read_resource")
    static native void readResource(int resource, int start, Object bytes, int at, int length);
}
