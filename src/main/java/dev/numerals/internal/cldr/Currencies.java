package dev.numerals.internal.cldr;

/**
 * Recognizes currency signs, ISO 4217 codes and usual abbreviations, as listed in {@code currencies.txt}.
 *
 * <p>Letter case counts; the table spells out the major codes that match in any case. An inner space matches every
 * kind of space. No entry holds a digit, sign, dash, bracket or percent sign, or starts with a point or group mark.
 */
public final class Currencies {
    private static final byte SIGN = 1;
    private static final byte CODE = 2;

    // A trie whose edges share one open-addressed hash table. An edge is (parent << 16 | char), and the node that it
    // leads to is its slot. The root has no slot, and its number lies outside the table.
    private static final int SLOT_BITS = 13;
    private static final int SLOTS = 1 << SLOT_BITS;
    private static final int ROOT = SLOTS;
    private static final int FREE = 0;
    private static final int[] EDGES = new int[SLOTS];
    private static final byte[] ENDINGS = new byte[SLOTS];

    static {
        load(Resources.text("currencies.txt"));
    }

    private Currencies() {}

    /**
     * Returns the length in chars of the longest currency that starts at {@code from} and ends by {@code to}, or 0.
     * What follows it is the caller's to judge: {@code EUROPE} gives 3.
     */
    public static int lengthAt(String text, int from, int to) {
        int longest = 0;
        int node = ROOT;
        for (int i = from; i < to; i++) {
            node = child(node, text.charAt(i));
            if (node < 0) {
                break;
            }
            if (ENDINGS[node] != 0) {
                longest = i + 1 - from;
            }
        }
        return longest;
    }

    /** Returns whether exactly this span is an ISO code, rather than a sign, an abbreviation or no currency at all. */
    public static boolean isCode(String text, int from, int to) {
        int node = ROOT;
        for (int i = from; i < to && node >= 0; i++) {
            node = child(node, text.charAt(i));
        }
        return node >= 0 && node != ROOT && ENDINGS[node] == CODE;
    }

    /** Returns -1 if there is none. */
    private static int child(int node, char c) {
        int slot = slotFor(edge(node, isWideOrFixedSpace(c) ? ' ' : c));
        return EDGES[slot] == FREE ? -1 : slot;
    }

    /** The sign bit keeps every edge apart from {@link #FREE}. */
    private static int edge(int node, char c) {
        return Integer.MIN_VALUE | node << Character.SIZE | c;
    }

    /** The slot that holds the edge, or else the free one where it belongs. */
    private static int slotFor(int edge) {
        int slot = (edge * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
        while (EDGES[slot] != edge && EDGES[slot] != FREE) {
            slot = (slot + 1) & (SLOTS - 1);
        }
        return slot;
    }

    /** Unicode's category Zs beyond ASCII, spelled out so that the JDK's version of Unicode has no say. */
    static boolean isWideOrFixedSpace(char c) {
        return c >= 0xA0
                && (c == 0xA0
                        || c == 0x1680
                        || (c >= 0x2000 && c <= 0x200A)
                        || c == 0x202F
                        || c == 0x205F
                        || c == 0x3000);
    }

    private static void load(String table) {
        int signsHeading = table.indexOf("\n[signs]\n");
        int codesHeading = table.indexOf("\n[codes]\n");
        char[] chars = table.toCharArray();
        int edges = addLines(chars, table.indexOf('\n', signsHeading + 1) + 1, codesHeading + 1, SIGN, 0);
        addLines(chars, table.indexOf('\n', codesHeading + 1) + 1, chars.length, CODE, edges);
    }

    /** Takes the number of edges so far and returns the new one. */
    private static int addLines(char[] table, int from, int to, byte kind, int edges) {
        int node = ROOT;
        for (int i = from; i < to; i++) {
            if (table[i] == '\n') {
                ENDINGS[node] = kind;
                node = ROOT;
                continue;
            }
            int edge = edge(node, table[i]);
            node = slotFor(edge);
            // Probing slows down past half full, and would never end in a full table.
            if (EDGES[node] == FREE && ++edges > SLOTS / 2) {
                throw new IllegalStateException("the currency table has outgrown its " + SLOTS + " slots");
            }
            EDGES[node] = edge;
        }
        return edges;
    }
}
