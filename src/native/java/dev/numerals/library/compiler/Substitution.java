package dev.numerals.library.compiler;

import dev.numerals.library.substitutes.Replaces;
import dev.numerals.library.substitutes.Replaces.Kind;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.teavm.model.AccessLevel;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.ExitInstruction;

/** Carries out each {@link Replaces}. */
final class Substitution implements ClassHolderTransformer {
    private final List<Method> substitutes;

    Substitution(Class<?>... holders) {
        substitutes = Arrays.stream(holders)
                .flatMap(holder -> Arrays.stream(holder.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Replaces.class))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        for (Method substitute : substitutes) {
            Replaces replaces = substitute.getAnnotation(Replaces.class);
            if (replaces.value().equals(type.getName())) {
                replace(type, Calls.reference(substitute), replaces);
            }
        }
    }

    private static void replace(ClassHolder type, MethodReference substitute, Replaces replaces) {
        MethodDescriptor descriptor = replaced(substitute, replaces);
        MethodHolder method = type.getMethod(descriptor);
        if (replaces.missing() != (method == null)) {
            throw new IllegalStateException(substitute + " is wrong about whether " + type.getName() + " has it");
        }
        if (method == null) {
            method = new MethodHolder(descriptor);
            method.setLevel(AccessLevel.PUBLIC);
            if (replaces.kind() == Kind.STATIC_METHOD) {
                method.getModifiers().add(ElementModifier.STATIC);
            }
            type.addMethod(method);
        }
        method.setProgram(forwarding(method, substitute, replaces.kind()));
    }

    private static MethodDescriptor replaced(MethodReference substitute, Replaces replaces) {
        String name = replaces.name().isEmpty() ? substitute.getName() : replaces.name();
        ValueType[] signature = substitute.getSignature();
        return switch (replaces.kind()) {
            case STATIC_METHOD -> new MethodDescriptor(name, signature);
            case INSTANCE_METHOD -> new MethodDescriptor(name, Arrays.copyOfRange(signature, 1, signature.length));
            case CONSTRUCTOR -> {
                signature[signature.length - 1] = ValueType.VOID;
                yield new MethodDescriptor("<init>", signature);
            }
        };
    }

    private static Program forwarding(MethodHolder method, MethodReference substitute, Kind kind) {
        Program program = new Program();
        Variable self = program.createVariable();
        List<Variable> arguments = new ArrayList<>(kind == Kind.INSTANCE_METHOD ? List.of(self) : List.of());
        for (int i = 0; i < method.parameterCount(); i++) {
            arguments.add(program.createVariable());
        }
        BasicBlock block = program.createBasicBlock();
        var call = Calls.of(substitute, arguments.toArray(Variable[]::new));
        block.add(call);
        var exit = new ExitInstruction();
        if (substitute.getReturnType() != ValueType.VOID) {
            call.setReceiver(program.createVariable());
        }
        if (kind == Kind.CONSTRUCTOR) {
            var other =
                    new MethodReference(method.getOwnerName(), "<init>", substitute.getReturnType(), ValueType.VOID);
            var construct = Calls.of(other, call.getReceiver());
            construct.setInstance(self);
            block.add(construct);
        } else {
            exit.setValueToReturn(call.getReceiver());
        }
        block.add(exit);
        return program;
    }
}
