package dev.numerals.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * Remembers a bounded number of parsed texts, with no lock. Entries are immutable, so a race costs only a second
 * computation. Each key has several slots, the newest first, so that the texts of one query do not evict each other.
 */
abstract class Cache<V> {
    private record Entry<V>(String key, V value) {}

    private static final int SLOTS_FOR_A_KEY = 8;

    private final @Nullable Entry<V>[] entries;

    /** The capacity is a power of two, up to 4,096. */
    @SuppressWarnings("unchecked")
    Cache(int capacity) {
        entries = (Entry<V>[]) new Entry<?>[capacity];
    }

    abstract V compute(String key);

    final V get(String key) {
        // Fibonacci hashing, so that keys that differ in their last digit spread out.
        int first = ((key.hashCode() * 0x9E3779B9) >>> 20) & (entries.length - SLOTS_FOR_A_KEY);
        for (int slot = first; slot < first + SLOTS_FOR_A_KEY; slot++) {
            Entry<V> entry = entries[slot];
            if (entry != null && entry.key().equals(key)) {
                return entry.value();
            }
        }
        V value = compute(key);
        System.arraycopy(entries, first, entries, first + 1, SLOTS_FOR_A_KEY - 1);
        entries[first] = new Entry<>(key, value);
        return value;
    }
}
