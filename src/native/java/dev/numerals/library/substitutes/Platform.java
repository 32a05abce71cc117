package dev.numerals.library.substitutes;

import static dev.numerals.library.substitutes.Replaces.Kind.INSTANCE_METHOD;

import org.teavm.interop.Unmanaged;

public final class Platform {
    private Platform() {}

    /** The library has no program to run: its {@code main} only sets the runtime up. */
    @Replaces("org.teavm.runtime.Fiber")
    public static void startMain(String[] arguments) {}

    /** It would wait on a timer. */
    @Replaces("org.teavm.runtime.EventQueue")
    public static void process() {}

    @Unmanaged
    @Replaces("org.teavm.runtime.ExceptionHandling")
    public static void printStack() {}

    /** It would load TeaVM's CLDR. The engine only hands {@code Locale.ROOT} to {@link Strings}, where null serves. */
    @Replaces(value = "java.util.Locale", name = "<clinit>")
    public static void setLocalesUp() {}

    @Replaces(value = "java.lang.Throwable", kind = INSTANCE_METHOD)
    public static Throwable fillInStackTrace(Throwable thrown) {
        return thrown;
    }

    /** TeaVM's asks both arrays for their classes' objects. */
    @Replaces("java.lang.System")
    public static void arraycopy(Object from, int start, Object to, int at, int length) {
        Intrinsics.copy(from, start, to, at, length);
    }

    /** What TeaVM calls where it knows the arrays' type. */
    @Replaces("java.lang.System")
    public static void fastArraycopy(Object from, int start, Object to, int at, int length) {
        Intrinsics.copy(from, start, to, at, length);
    }
}
