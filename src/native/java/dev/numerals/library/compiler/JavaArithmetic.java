package dev.numerals.library.compiler;

import dev.numerals.library.substitutes.Intrinsics;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AbstractInstructionVisitor;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;

/**
 * Gives Java's meaning to the operations that TeaVM copies into C, where they may be undefined or raise a signal: integer
 * division, a shift by the width or more, and a float that no integer holds.
 */
final class JavaArithmetic extends AbstractInstructionVisitor implements ClassHolderTransformer {
    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (type.getName().startsWith("org.teavm.runtime.")) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            if (method.getProgram() != null) {
                for (BasicBlock block : method.getProgram().getBasicBlocks()) {
                    block.forEach(instruction -> instruction.acceptVisitor(this));
                }
            }
        }
    }

    @Override
    public void visit(BinaryInstruction operation) {
        if (!isInteger(operation.getOperandType())) {
            return;
        }
        Class<?> type = operation.getOperandType() == NumericOperandType.INT ? int.class : long.class;
        switch (operation.getOperation()) {
            case DIVIDE, MODULO -> {
                String name = operation.getOperation() == BinaryOperation.DIVIDE ? "divide" : "remainder";
                var intrinsic = new MethodReference(Intrinsics.class, name, type, type, type);
                var call = Calls.of(intrinsic, operation.getFirstOperand(), operation.getSecondOperand());
                call.setReceiver(operation.getReceiver());
                operation.replace(call);
            }
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> maskDistance(operation, type == int.class ? 31 : 63);
            default -> {}
        }
    }

    /** A signed division goes first, for its check of the divisor. */
    @Override
    public void visit(InvokeInstruction call) {
        MethodReference method = call.getMethod();
        if (method.getClassName().startsWith("java.lang.") && method.getName().matches("(divide|remainder)Unsigned")) {
            var signed = new MethodReference(Intrinsics.class.getName(), "divide", method.getSignature());
            call.insertPrevious(Calls.of(signed, call.getArguments().toArray(Variable[]::new)));
        }
    }

    private static void maskDistance(BinaryInstruction shift, int bits) {
        var mask = new IntegerConstantInstruction();
        mask.setConstant(bits);
        mask.setReceiver(newVariable(shift));
        var masked = new BinaryInstruction(BinaryOperation.AND, NumericOperandType.INT);
        masked.setFirstOperand(shift.getSecondOperand());
        masked.setSecondOperand(mask.getReceiver());
        masked.setReceiver(newVariable(shift));
        shift.insertPrevious(mask);
        shift.insertPrevious(masked);
        shift.setSecondOperand(masked.getReceiver());
    }

    @Override
    public void visit(CastNumberInstruction cast) {
        if (isInteger(cast.getSourceType()) || !isInteger(cast.getTargetType())) {
            return;
        }
        // C widens a float argument by itself.
        var intrinsic = cast.getTargetType() == NumericOperandType.INT
                ? new MethodReference(Intrinsics.class, "toInt", double.class, int.class)
                : new MethodReference(Intrinsics.class, "toLong", double.class, long.class);
        var call = Calls.of(intrinsic, cast.getValue());
        call.setReceiver(cast.getReceiver());
        cast.replace(call);
    }

    private static boolean isInteger(NumericOperandType type) {
        return type == NumericOperandType.INT || type == NumericOperandType.LONG;
    }

    private static Variable newVariable(Instruction near) {
        return near.getProgram().createVariable();
    }
}
