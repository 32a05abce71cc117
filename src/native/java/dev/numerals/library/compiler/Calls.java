package dev.numerals.library.compiler;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.teavm.model.MethodReference;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/** Makes calls in TeaVM's form of a program. */
final class Calls {
    private Calls() {}

    static MethodReference reference(Method method) {
        Class<?>[] signature = Arrays.copyOf(method.getParameterTypes(), method.getParameterCount() + 1);
        signature[signature.length - 1] = method.getReturnType();
        return new MethodReference(method.getDeclaringClass(), method.getName(), signature);
    }

    static InvokeInstruction of(MethodReference method, Variable... arguments) {
        var call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(method);
        call.setArguments(arguments);
        return call;
    }
}
