package dev.numerals.spark;

import static org.apache.spark.sql.types.DataTypes.IntegerType;

import dev.numerals.sql.Catalog;
import dev.numerals.sql.Functions;
import java.util.List;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.BitwiseOr;
import org.apache.spark.sql.catalyst.expressions.ExpectsInputTypes;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.aggregate.DeclarativeAggregate;
import org.apache.spark.sql.catalyst.expressions.objects.StaticInvoke;
import org.apache.spark.sql.types.AbstractDataType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/** The aggregate {@code numeral_guess_format}. Its state is one INT, so Spark generates code for it as for SUM. */
public final class GuessFormat extends DeclarativeAggregate implements ExpectsInputTypes {
    private static final long serialVersionUID = 1L;

    private final Expression text;
    private final AttributeReference state = new AttributeReference(
            "state", IntegerType, false, Metadata.empty(), NamedExpression.newExprId(), Seqs.copyOf(List.of()));

    /** Spark calls this. */
    public GuessFormat(Expression text) {
        this.text = text;
    }

    /** Generated code calls this for each row. */
    public static int step(int state, @Nullable UTF8String text) {
        return text == null ? state : Functions.guessStep(state, text.toString());
    }

    /** Generated code calls this for each group. */
    public static @Nullable UTF8String result(int state) {
        return UTF8String.fromString(Functions.guessResult(state));
    }

    @Override
    public Seq<AttributeReference> aggBufferAttributes() {
        return Seqs.of(state);
    }

    @Override
    public Seq<Expression> initialValues() {
        return Seqs.of(new Literal(0, IntegerType));
    }

    @Override
    public Seq<Expression> updateExpressions() {
        return Seqs.of(invoke("step", IntegerType, /* nullable= */ false, state, text));
    }

    @Override
    public Seq<Expression> mergeExpressions() {
        return Seqs.of(new BitwiseOr(state, inputAggBufferAttributes().head()));
    }

    @Override
    public Expression evaluateExpression() {
        return invoke("result", dataType(), /* nullable= */ true, state);
    }

    private static Expression invoke(String method, DataType type, boolean nullable, Expression... arguments) {
        return new StaticInvoke(
                GuessFormat.class,
                type,
                method,
                Seqs.copyOf(List.of(arguments)),
                /* inputTypes= */ Seqs.copyOf(List.of()),
                /* propagateNull= */ false,
                nullable,
                /* isDeterministic= */ true,
                Option.empty());
    }

    @Override
    public Seq<AbstractDataType> inputTypes() {
        return SparkTypes.accepted(Catalog.GUESS_FORMAT, 1);
    }

    @Override
    public TypeCheckResult checkInputDataTypes() {
        return ExpectsInputTypes.super.checkInputDataTypes();
    }

    @Override
    public DataType dataType() {
        return SparkTypes.result(Catalog.GUESS_FORMAT.result());
    }

    @Override
    public boolean nullable() {
        return true;
    }

    @Override
    public String prettyName() {
        return Catalog.GUESS_FORMAT.sqlName();
    }

    @Override
    public Seq<Expression> children() {
        return Seqs.of(text);
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> newChildren) {
        return new GuessFormat(newChildren.head());
    }

    @Override
    public int productArity() {
        return 1;
    }

    @Override
    public Object productElement(int index) {
        return children().apply(index);
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof GuessFormat;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GuessFormat guess && text.equals(guess.text);
    }

    @Override
    public int hashCode() {
        return 31 * prettyName().hashCode() + text.hashCode();
    }
}
