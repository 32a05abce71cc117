package dev.numerals.library;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Causes each fault that no input should, so that tests see what the shipped library does about it. */
final class Probes {
    private Probes() {}

    /** Zero comes from the name, so that no compiler knows it. Any other name is one of {@link Conformance}. */
    static String run(String name) {
        int zero = name.indexOf(name.charAt(0));
        Object result = switch (name) {
            case "heap" -> fillHeap();
            case "huge array" -> new long[Integer.MAX_VALUE - zero].length;
            case "stack" -> descend(zero);
            case "endless" -> allocateForever();
            case "exception" -> fail(name);
            case "class set-up" -> HalfMade.WHOLE;
            case "null" -> dereference(zero == 0 ? null : name);
            case "index" -> (new int[zero])[zero];
            case "negative length" -> new byte[zero - 1].length;
            case "cast" -> (Integer) (zero == 0 ? name : (Object) zero);
            case "division" -> 1 / zero;
            case "remainder" -> 1L % zero;
            case "unsigned division" -> Long.divideUnsigned(1, zero);
            default -> Conformance.digest(name, zero);
        };
        return result.toString();
    }

    private static int fillHeap() {
        List<long[]> kept = new ArrayList<>();
        while (kept.size() < Integer.MAX_VALUE) {
            kept.add(new long[1000]);
        }
        return kept.size();
    }

    private static int descend(int depth) {
        return depth < 0 ? 0 : descend(depth + 1) ^ descend(depth + 2);
    }

    private static long allocateForever() {
        long total = 0;
        while (total >= 0) {
            total += Long.toString(total).length();
        }
        return total;
    }

    private static String fail(String message) {
        throw new IllegalStateException(message);
    }

    @SuppressWarnings("NullAway")
    private static int dereference(@Nullable String text) {
        return text.length();
    }

    /** A runtime that took it for set up after the first failure would go on to answer. */
    private static final class HalfMade {
        static final String WHOLE = fail("class set-up");
    }
}
