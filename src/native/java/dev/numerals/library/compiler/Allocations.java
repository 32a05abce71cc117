package dev.numerals.library.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.BoundCheckInstruction;
import org.teavm.model.instructions.CastInstruction;
import org.teavm.model.instructions.InitClassInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NullCheckInstruction;
import org.teavm.model.lowlevel.Characteristics;
import org.teavm.model.lowlevel.ExceptionHandlingUtil;

/**
 * Finds the methods under which the collector cannot run: they neither allocate, throw, catch nor recurse, and call only
 * their like. They need no frame of roots, whose upkeep takes about as long as the fast paths' own work.
 *
 * <p>A failed check of a reference, an index or a cast is no throw here, since checks.h abandons the whole call.
 * Setting a class up does allocate, so the classes that the fast paths need are set up when the engine starts.
 */
final class Allocations {
    private record Call(MethodReference method, boolean virtual) {}

    private record Summary(boolean allocates, List<Call> calls, Set<String> classesSetUp) {}

    private final ClassReaderSource classes;
    private final Characteristics characteristics;
    private final Map<MethodReference, Summary> summaries = new HashMap<>();
    private final Map<MethodDescriptor, List<MethodReference>> implementations = new HashMap<>();
    private final NavigableSet<String> earlyClasses = new TreeSet<>();
    private final Set<MethodReference> runAtStart = new HashSet<>();
    private Set<MethodReference> frameless = Set.of();

    Allocations(ClassReaderSource classes) {
        this.classes = classes;
        characteristics = new Characteristics(classes);
    }

    void add(MethodReference method, Program program) {
        boolean allocates = false;
        List<Call> calls = new ArrayList<>();
        Set<String> classesSetUp = new HashSet<>();
        for (BasicBlock block : program.getBasicBlocks()) {
            allocates |= !block.getTryCatchBlocks().isEmpty();
            for (Instruction instruction : block) {
                if (!ExceptionHandlingUtil.isCallInstruction(characteristics, instruction)
                        || isCheck(instruction)
                        || isUnsignedArithmetic(instruction)) {
                    continue;
                }
                if (instruction instanceof InvokeInstruction call) {
                    calls.add(new Call(call.getMethod(), call.getType() == InvocationType.VIRTUAL));
                } else if (instruction instanceof InitClassInstruction setUp) {
                    classesSetUp.add(setUp.getClassName());
                } else {
                    allocates = true;
                }
            }
        }
        summaries.put(method, new Summary(allocates, calls, classesSetUp));
        implementations
                .computeIfAbsent(method.getDescriptor(), unused -> new ArrayList<>())
                .add(method);
    }

    private static boolean isCheck(Instruction instruction) {
        return instruction instanceof NullCheckInstruction
                || instruction instanceof BoundCheckInstruction
                || instruction instanceof CastInstruction;
    }

    /** TeaVM writes these as C operators, but does not say so. */
    private static boolean isUnsignedArithmetic(Instruction instruction) {
        return instruction instanceof InvokeInstruction call
                && call.getMethod().getClassName().startsWith("java.lang.")
                && call.getMethod().getName().matches("(compare|divide|remainder)Unsigned");
    }

    /** The method is where the fast paths begin. */
    void solve(MethodReference fastPaths) {
        Set<MethodReference> candidates = framelessGiven(type -> true);
        Deque<MethodReference> pending = new ArrayDeque<>();
        for (MethodReference method : summaries.keySet()) {
            boolean everywhere = method.getClassName().startsWith("java.lang.") && candidates.contains(method);
            boolean fast = method.equals(fastPaths);
            if (everywhere || fast) {
                pending.add(method);
            }
            if (fast && !candidates.contains(method)) {
                System.err.println("The fast paths are slowed by what may allocate:");
                explain(method, candidates, new HashSet<>());
            }
        }
        Set<MethodReference> seen = new HashSet<>(pending);
        while (!pending.isEmpty()) {
            Summary summary = summaries.get(pending.remove());
            if (summary != null) {
                earlyClasses.addAll(summary.classesSetUp());
                summary.calls().stream()
                        .flatMap(call -> targets(call).stream())
                        .filter(target -> candidates.contains(target) && seen.add(target))
                        .forEach(pending::add);
            }
        }
        frameless = framelessGiven(earlyClasses::contains);
        earlyClasses.forEach(this::noteSetUp);
    }

    private void noteSetUp(String type) {
        noteRunAtStart(new MethodReference(type, "<clinit>", ValueType.VOID));
    }

    private void noteRunAtStart(MethodReference method) {
        Summary summary = summaries.get(method);
        if (summary != null && runAtStart.add(method)) {
            summary.classesSetUp().forEach(this::noteSetUp);
            summary.calls().forEach(call -> targets(call).forEach(this::noteRunAtStart));
        }
    }

    private void explain(MethodReference method, Set<MethodReference> innocent, Set<MethodReference> seen) {
        Summary summary = summaries.get(method);
        if (summary == null || summary.allocates()) {
            return;
        }
        for (Call call : summary.calls()) {
            for (MethodReference target : targets(call)) {
                if (!innocent.contains(target) && seen.add(target)) {
                    System.err.println("    " + method.getClassName() + "." + method.getName() + " calls " + target);
                    explain(target, innocent, seen);
                }
            }
        }
    }

    /** From the leaves up, so that no cycle gets in. */
    private Set<MethodReference> framelessGiven(Predicate<String> isSetUp) {
        Set<MethodReference> found = new HashSet<>();
        int before;
        do {
            before = found.size();
            summaries.forEach((method, summary) -> {
                if (!summary.allocates()
                        && summary.classesSetUp().stream().allMatch(isSetUp)
                        && summary.calls().stream().allMatch(call -> found.containsAll(targets(call)))) {
                    found.add(method);
                }
            });
        } while (found.size() > before);
        return found;
    }

    /** A virtual call may reach any method of that name and signature. */
    private List<MethodReference> targets(Call call) {
        MethodReader declared = classes.resolve(call.method());
        if (declared == null || declared.hasModifier(ElementModifier.NATIVE)) {
            return List.of(call.method());
        }
        List<MethodReference> itself = List.of(declared.getReference());
        return call.virtual() ? implementations.getOrDefault(declared.getDescriptor(), itself) : itself;
    }

    boolean isFrameless(MethodReference method) {
        return frameless.contains(method);
    }

    boolean isSetUpBefore(String type, MethodReference method) {
        return earlyClasses.contains(type) && !runAtStart.contains(method);
    }

    NavigableSet<String> earlyClasses() {
        return earlyClasses;
    }
}
