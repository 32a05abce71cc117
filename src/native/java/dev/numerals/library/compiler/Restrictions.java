package dev.numerals.library.compiler;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.teavm.diagnostics.Diagnostics;
import org.teavm.model.BasicBlock;
import org.teavm.model.CallLocation;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.TryCatchBlock;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.StringConstantInstruction;

/** Refuses what TeaVM would compile, but to something that does not act as on the JVM. */
final class Restrictions {
    private static final Pattern ONE_PLAIN_CHARACTER = Pattern.compile("[^.$|()\\[{^?*+\\\\]|\\\\\\p{Punct}");

    /** A failed check abandons the call, and throws nothing. */
    private static final List<String> NEVER_THROWN = List.of(
            "NullPointerException",
            "IndexOutOfBoundsException",
            "ClassCastException",
            "OutOfMemoryError",
            "StackOverflowError");

    private Restrictions() {}

    static void check(MethodReference method, Program program, Diagnostics diagnostics) {
        if (!method.getClassName().startsWith("dev.numerals.")) {
            return;
        }
        var location = new CallLocation(method);
        Set<Variable> plainSeparators = new HashSet<>();
        Set<Variable> separators = new HashSet<>();
        for (BasicBlock block : program.getBasicBlocks()) {
            for (TryCatchBlock handler : block.getTryCatchBlocks()) {
                String caught = String.valueOf(handler.getExceptionType());
                if (NEVER_THROWN.stream().anyMatch(caught::endsWith)) {
                    diagnostics.error(location, caught + " cannot be caught");
                }
            }
            for (Instruction instruction : block) {
                if (instruction instanceof StringConstantInstruction text
                        && ONE_PLAIN_CHARACTER.matcher(text.getConstant()).matches()) {
                    plainSeparators.add(text.getReceiver());
                } else if (instruction instanceof InvokeInstruction call && isSplit(call.getMethod())) {
                    separators.add(call.getArguments().get(0));
                } else if (instruction instanceof InvokeInstruction call
                        && call.getMethod().getClassName().matches("java\\.lang\\.ref\\..*|.*WeakHashMap")) {
                    diagnostics.error(location, "the collector knows no weak references");
                }
            }
        }
        if (!plainSeparators.containsAll(separators)) {
            diagnostics.error(location, "String.split takes only a literal of one plain character");
        }
    }

    private static boolean isSplit(MethodReference method) {
        return method.getClassName().equals("java.lang.String")
                && method.getName().equals("split");
    }
}
