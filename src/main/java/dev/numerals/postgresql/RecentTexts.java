package dev.numerals.postgresql;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The Strings last made of formats, types and tolerances, found by their bytes. A constant format is thus decoded once,
 * and the format cache meets the same instance on every row.
 *
 * <p>Text is compared eight bytes at a time. It must be padded with zeros, which PostgreSQL's text cannot contain.
 */
final class RecentTexts {
    private static final int SLOT_BITS = 7;
    private static final int LONGEST = 4096;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** Two entries share each slot, so that two formats of one query cannot keep evicting each other. */
    private final @Nullable Entry[] entries = new Entry[2 << SLOT_BITS];

    @Nullable
    String find(ByteBuffer memory, int start, int length) {
        int words = wordCount(length);
        int slot = slot(memory, start, words);
        for (int i = slot; i < slot + 2; i++) {
            Entry entry = entries[i];
            if (entry != null && entry.matches(memory, start, words)) {
                return entry.text;
            }
        }
        return null;
    }

    void add(ByteBuffer memory, int start, int length, String text) {
        if (length > LONGEST) {
            return;
        }
        long[] words = new long[wordCount(length)];
        for (int i = 0; i < words.length; i++) {
            words[i] = memory.getLong(start + i * Long.BYTES);
        }
        int slot = slot(memory, start, words.length);
        entries[slot + 1] = entries[slot];
        entries[slot] = new Entry(words, text);
    }

    private static int wordCount(int length) {
        return (length + Long.BYTES - 1) / Long.BYTES;
    }

    private static int slot(ByteBuffer memory, int start, int words) {
        long hash = 0;
        for (int i = 0; i < words; i++) {
            hash = (hash + memory.getLong(start + i * Long.BYTES)) * GOLDEN_RATIO;
        }
        return 2 * (int) (hash >>> (Long.SIZE - SLOT_BITS));
    }

    private static final class Entry {
        private final long[] words;
        private final String text;

        Entry(long[] words, String text) {
            this.words = words;
            this.text = text;
        }

        boolean matches(ByteBuffer memory, int start, int count) {
            if (count != words.length) {
                return false;
            }
            for (int i = 0; i < count; i++) {
                if (words[i] != memory.getLong(start + i * Long.BYTES)) {
                    return false;
                }
            }
            return true;
        }
    }
}
