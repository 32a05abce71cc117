package dev.numerals.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.Block;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.Inline;
import org.apache.spark.sql.types.DataType;
import scala.Function3;

/** The Java source of a scalar call, for Spark's code generation. No text of the user's becomes part of it. */
final class CallCode {
    private CallCode() {}

    static ExprCode generate(Expression call, Invoker invoker, CodegenContext context, ExprCode result) {
        DataType type = call.dataType();
        List<String> lines = new ArrayList<>();
        lines.add("boolean " + result.isNull() + " = true;");
        lines.add(CodeGenerator.javaType(type) + " " + result.value() + " = " + CodeGenerator.defaultValue(type, false)
                + ";");

        List<String> arguments = new ArrayList<>();
        for (Expression child : Seqs.asList(call.children())) {
            ExprCode argument = child.genCode(context);
            lines.add(argument.code().toString());
            lines.add("if (!" + argument.isNull() + ") {");
            arguments.add(boxed(child.dataType(), argument.value().code()));
        }
        while (arguments.size() < Invoker.ARITY) {
            arguments.add("null");
        }

        String function = context.addReferenceObj(call.prettyName(), invoker, Function3.class.getName());
        String returned = context.freshName("returned");
        lines.add("Object " + returned + " = " + function + ".apply(" + String.join(", ", arguments) + ");");
        lines.add("if (" + returned + " != null) {");
        lines.add(result.isNull() + " = false;");
        lines.add(result.value() + " = (" + CodeGenerator.boxedType(type) + ") " + returned + ";");
        lines.add("}".repeat(1 + call.children().size()));
        return result.copy(block(String.join("\n", lines)), result.isNull(), result.value());
    }

    private static String boxed(DataType type, String value) {
        return CodeGenerator.isPrimitiveType(type) ? CodeGenerator.boxedType(type) + ".valueOf(" + value + ")" : value;
    }

    /** The source goes in as an input, because Spark would unescape backslashes in a part. */
    private static Block block(String source) {
        return new CodeBlock(Seqs.copyOf(List.of("", "")), Seqs.of(new Inline(source)));
    }
}
