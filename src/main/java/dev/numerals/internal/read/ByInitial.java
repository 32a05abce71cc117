package dev.numerals.internal.read;

import java.util.ArrayList;
import java.util.List;

/** Things filed under their text's first letter in either case, so that a look-up tries few of them. */
final class ByInitial<T> {
    private static final int ASCII = 0x80;

    /** One for each ASCII character, and one for all others. */
    private final List<List<T>> drawers = new ArrayList<>();

    ByInitial() {
        for (int i = 0; i <= ASCII; i++) {
            drawers.add(List.of());
        }
    }

    void add(String text, T thing) {
        int index = drawerOf(text.charAt(0));
        List<T> drawer = new ArrayList<>(drawers.get(index));
        drawer.add(thing);
        drawers.set(index, drawer);
    }

    /** Those whose text may begin with the character, in the order of their adding. */
    List<T> beginningWith(char c) {
        return drawers.get(drawerOf(c));
    }

    private static int drawerOf(char c) {
        return c < ASCII ? c | 0x20 : ASCII;
    }
}
