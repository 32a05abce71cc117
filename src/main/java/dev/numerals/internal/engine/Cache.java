package dev.numerals.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * Remembers a bounded number of parsed texts, with no lock. Entries are immutable, so a race costs only a second
 * computation. Each key has two slots, so that two formats in one query do not evict each other.
 */
abstract class Cache<V> {
    private record Entry<V>(String key, V value) {}

    private final @Nullable Entry<V>[] entries;

    /** The capacity is a power of two. */
    @SuppressWarnings("unchecked")
    Cache(int capacity) {
        entries = (Entry<V>[]) new Entry<?>[capacity];
    }

    abstract V compute(String key);

    final V get(String key) {
        int hash = key.hashCode();
        int slot = (hash ^ (hash >>> 7) ^ (hash >>> 16)) & (entries.length - 2);
        Entry<V> newer = entries[slot];
        if (newer != null && newer.key().equals(key)) {
            return newer.value();
        }
        Entry<V> older = entries[slot + 1];
        if (older != null && older.key().equals(key)) {
            return older.value();
        }
        V value = compute(key);
        entries[slot + 1] = newer;
        entries[slot] = new Entry<>(key, value);
        return value;
    }
}
