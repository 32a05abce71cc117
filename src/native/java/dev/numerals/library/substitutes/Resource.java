package dev.numerals.library.substitutes;

import static dev.numerals.library.substitutes.Replaces.Kind.INSTANCE_METHOD;

import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** One of the engine's tables. They lie in the library's read-only pages, which backends share and load on demand. */
public final class Resource extends InputStream {
    private final int resource;
    private int position;

    private Resource(int resource) {
        this.resource = resource;
    }

    /** All tables belong to one package, so the class does not matter. */
    @Replaces(value = "java.lang.Class", kind = INSTANCE_METHOD)
    public static @Nullable InputStream getResourceAsStream(Class<?> owner, String name) {
        int resource = Intrinsics.findResource(name);
        return resource < 0 ? null : new Resource(resource);
    }

    @Override
    public int available() {
        return Intrinsics.resourceLength(resource) - position;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int at, int length) {
        int count = Math.min(length, available());
        Intrinsics.readResource(resource, position, bytes, at, count);
        position += count;
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public byte[] readNBytes(int length) {
        byte[] bytes = new byte[Math.min(length, available())];
        Intrinsics.readResource(resource, position, bytes, 0, bytes.length);
        position += bytes.length;
        return bytes;
    }

    @Override
    public long skip(long count) {
        int skipped = (int) Math.max(0, Math.min(count, available()));
        position += skipped;
        return skipped;
    }
}
