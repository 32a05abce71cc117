package dev.numerals.library.substitutes;

import org.teavm.interop.Address;
import org.teavm.interop.Unmanaged;
import org.teavm.runtime.RuntimeArray;
import org.teavm.runtime.RuntimeClass;
import org.teavm.runtime.RuntimeObject;

/** Sends allocation to heap.h, and closes every way into TeaVM's collector, so that none of it is compiled. */
@Unmanaged
public final class Heap {
    private static final String ALLOCATOR = "org.teavm.runtime.Allocator";
    private static final String COLLECTOR = "org.teavm.runtime.GC";

    private Heap() {}

    @Replaces(ALLOCATOR)
    public static Address allocate(RuntimeClass type) {
        return Intrinsics.newObject(type);
    }

    @Replaces(ALLOCATOR)
    public static Address allocateArray(RuntimeClass type, int length) {
        return Intrinsics.newArray(type, length);
    }

    @Replaces(ALLOCATOR)
    public static RuntimeArray allocateMultiArray(RuntimeClass type, Address lengths, int depth) {
        return Intrinsics.nestedArrays(type, lengths, depth);
    }

    /** TeaVM's copies eight bytes for each item of any array, and so writes past the end of an int[]. */
    @Replaces("java.lang.Object")
    public static RuntimeObject cloneLowLevel(RuntimeObject original) {
        return Intrinsics.copyOf(original);
    }

    @Replaces(value = COLLECTOR, name = "<clinit>")
    public static void setCollectorUp() {}

    @Replaces(COLLECTOR)
    public static void fixHeap() {}

    @Replaces(COLLECTOR)
    public static void tryShrink() {}

    @Replaces(COLLECTOR)
    public static void collectGarbage() {}

    @Replaces(COLLECTOR)
    public static void collectGarbageFull() {}
}
