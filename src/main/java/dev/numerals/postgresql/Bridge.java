package dev.numerals.postgresql;

import dev.numerals.NumeralException;
import dev.numerals.sql.Catalog;
import dev.numerals.sql.Functions;
import dev.numerals.sql.SqlStates;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the extension's C library calls, always on the backend's one thread. It finds these methods by name and
 * signature, so a change to the {@link Frame} must rename one: a library and a jar that disagree then refuse to start.
 *
 * <p>Every connection pays for what this loads, so it uses no lambda, regular expression or formatter.
 */
final class Bridge {
    private static final Catalog[] CATALOG = Catalog.values();

    /** Functions beside the catalog's, numbered after them: the aggregate's parts, and one that does no work. */
    static final List<String> HELPERS =
            List.of("guess_step", "guess_result", "echo", "guess_add", "guess_merge", "guess_final");

    private static final int GUESS_STEP = CATALOG.length;
    private static final int GUESS_RESULT = GUESS_STEP + 1;
    private static final int ECHO = GUESS_STEP + 2;
    private static final int GUESS_ADD = GUESS_STEP + 3;
    private static final int GUESS_MERGE = GUESS_STEP + 4;
    private static final int GUESS_FINAL = GUESS_STEP + 5;

    /** The second and third arguments on each of the shelves that call.c hands out. */
    private static final @Nullable Object[] SHELVED = new Object[2 * 64];

    @SuppressWarnings("NullAway.Init") // The library attaches before it calls.
    private static Frame frame;

    private Bridge() {}

    static void attach(ByteBuffer shared) {
        frame = new Frame(shared);
    }

    /** The number that stands for the function in a frame. */
    static int resolve(String name) {
        int helper = HELPERS.indexOf(name);
        return helper >= 0
                ? CATALOG.length + helper
                : List.of(CATALOG).indexOf(Catalog.valueOf(name.toUpperCase(Locale.ROOT)));
    }

    /** Replaces the call in the frame with its answer, and gives the outcome. */
    static int call() {
        try {
            return answer(frame.beginCall());
        } catch (NumeralException refusal) {
            return frame.putError(SqlStates.postgresql(refusal.kind()), String.valueOf(refusal.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            return frame.putError("53200", "the JVM is out of memory: raise -Xmx in numerals.jvm_options");
        } catch (StackOverflowError exhausted) {
            return frame.putError("54001", "stack depth limit exceeded");
        } catch (RuntimeException | Error fault) {
            return frame.putError("XX000", "internal error in Numerals: " + fault);
        }
    }

    private static int answer(int function) {
        Object first = frame.nextValue();
        boolean twoValues = function == GUESS_STEP
                || function == GUESS_ADD
                || (function < CATALOG.length && CATALOG[function] == Catalog.COMPARE);
        Object second = twoValues ? frame.nextValue() : frame.nextSetting();
        Object third = frame.nextSetting();
        int shelf = frame.shelf();
        if (second == null) {
            second = SHELVED[2 * shelf];
            third = SHELVED[2 * shelf + 1];
        } else if (shelf != 0) {
            SHELVED[2 * shelf] = second;
            SHELVED[2 * shelf + 1] = third;
        }
        if (function >= CATALOG.length) {
            return frame.putResult(help(function, first, second));
        }
        Catalog entry = CATALOG[function];
        Object result = Functions.call(entry, StoredNumeric.CAPACITY, first, second, third);
        return entry.givesMessage() && result instanceof String message
                ? frame.putMessage(message)
                : frame.putResult(result);
    }

    @SuppressWarnings("NullAway") // The SQL declarations have these arguments.
    private static @Nullable Object help(int function, @Nullable Object first, @Nullable Object second) {
        if (function == ECHO) {
            return first;
        }
        if (function == GUESS_ADD) {
            return Functions.guessAdd((byte[]) first, (String) second);
        }
        if (function == GUESS_MERGE) {
            return Functions.guessMerge((byte[]) first, (byte[]) second);
        }
        if (function == GUESS_FINAL) {
            return Functions.guessFinal((byte[]) first);
        }
        return function == GUESS_RESULT
                ? Functions.guessResult((Integer) first)
                : (Object) Functions.guessStep((Integer) first, (String) second);
    }
}
