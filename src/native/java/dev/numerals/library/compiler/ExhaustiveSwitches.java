package dev.numerals.library.compiler;

import dev.numerals.library.substitutes.Intrinsics;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.instructions.ConstructInstruction;
import org.teavm.model.instructions.JumpInstruction;
import org.teavm.model.instructions.RaiseInstruction;

/**
 * javac ends a switch over all of an enum with a throw, in case the enum has since grown. Here it cannot have, and that
 * throw alone would give the method and all its callers a frame.
 */
final class ExhaustiveSwitches implements ClassHolderTransformer {
    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        for (MethodHolder method : type.getMethods()) {
            Program program = method.getProgram();
            for (int i = program == null ? 0 : program.basicBlockCount(); i-- > 0; ) {
                if (isAddedByJavac(program.basicBlockAt(i))) {
                    abandonIn(program.basicBlockAt(i));
                }
            }
        }
    }

    private static boolean isAddedByJavac(BasicBlock block) {
        return block.getTryCatchBlocks().isEmpty()
                && block.getLastInstruction() instanceof RaiseInstruction
                && block.getFirstInstruction() instanceof ConstructInstruction construct
                && construct.getType().equals(IncompatibleClassChangeError.class.getName());
    }

    /** The call never returns, but a block must end somehow. */
    private static void abandonIn(BasicBlock block) {
        BasicBlock loop = block.getProgram().createBasicBlock();
        block.removeAllInstructions();
        block.add(jumpTo(loop));
        loop.add(Calls.of(new MethodReference(Intrinsics.class, "unreachable", void.class)));
        loop.add(jumpTo(loop));
    }

    private static JumpInstruction jumpTo(BasicBlock target) {
        var jump = new JumpInstruction();
        jump.setTarget(target);
        return jump;
    }
}
