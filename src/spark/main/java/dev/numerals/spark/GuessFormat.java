package dev.numerals.spark;

import dev.numerals.sql.Catalog;
import dev.numerals.sql.Guess;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.ExpectsInputTypes;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.aggregate.ImperativeAggregate;
import org.apache.spark.sql.catalyst.expressions.aggregate.TypedImperativeAggregate;
import org.apache.spark.sql.types.AbstractDataType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;

/** The aggregate {@code numeral_guess_format}. A group's state is an object, and becomes bytes only to leave its task. */
public final class GuessFormat extends TypedImperativeAggregate<Guess> implements ExpectsInputTypes, Serializable {
    private static final long serialVersionUID = 2L;

    private final Expression text;
    private final int bufferOffset;
    private final int inputOffset;

    /** Spark calls this. */
    public GuessFormat(Expression text, int bufferOffset, int inputOffset) {
        this.text = text;
        this.bufferOffset = bufferOffset;
        this.inputOffset = inputOffset;
    }

    @Override
    public Guess createAggregationBuffer() {
        return new Guess();
    }

    @Override
    public Guess update(Guess guess, InternalRow row) {
        Object cell = text.eval(row);
        if (cell != null) {
            guess.add(cell.toString());
        }
        return guess;
    }

    @Override
    public Guess merge(Guess guess, Guess other) {
        guess.merge(other);
        return guess;
    }

    @Override
    public @Nullable Object eval(Guess guess) {
        return UTF8String.fromString(guess.format());
    }

    @Override
    public byte[] serialize(Guess guess) {
        return guess.toBytes();
    }

    @Override
    public Guess deserialize(byte[] state) {
        return Guess.fromBytes(state);
    }

    @Override
    public int mutableAggBufferOffset() {
        return bufferOffset;
    }

    @Override
    public int inputAggBufferOffset() {
        return inputOffset;
    }

    @Override
    public ImperativeAggregate withNewMutableAggBufferOffset(int offset) {
        return new GuessFormat(text, offset, inputOffset);
    }

    @Override
    public ImperativeAggregate withNewInputAggBufferOffset(int offset) {
        return new GuessFormat(text, bufferOffset, offset);
    }

    @Override
    public Iterator<Object> flatArguments() {
        return Seqs.<Object>of(text).iterator();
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
        return new GuessFormat(newChildren.head(), bufferOffset, inputOffset);
    }

    @Override
    public int productArity() {
        return 3;
    }

    @Override
    public Object productElement(int index) {
        return List.<Object>of(text, bufferOffset, inputOffset).get(index);
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof GuessFormat;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GuessFormat guess
                && text.equals(guess.text)
                && bufferOffset == guess.bufferOffset
                && inputOffset == guess.inputOffset;
    }

    @Override
    public int hashCode() {
        return 31 * prettyName().hashCode() + text.hashCode();
    }
}
