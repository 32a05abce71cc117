package dev.numerals.text;

import org.jspecify.annotations.Nullable;

/**
 * Remembers a bounded number of parsed texts, with no lock. Entries are immutable, so a race costs only a second
 * computation. Each key has two slots, so that two formats in one query do not evict each other.
 */
abstract class Cache<V> {
    private static final int SLOTS = 256;

    private record Entry<V>(String key, V value) {}

    @SuppressWarnings("unchecked")
    private final @Nullable Entry<V>[] entries = (Entry<V>[]) new Entry<?>[SLOTS];

    abstract V compute(String key);

    final V get(String key) {
        int hash = key.hashCode();
        int slot = (hash ^ (hash >>> 7) ^ (hash >>> 16)) & (SLOTS - 2);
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
