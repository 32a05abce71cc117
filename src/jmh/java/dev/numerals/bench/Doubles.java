package dev.numerals.bench;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.numerals.Format;
import dev.numerals.NumberType;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Doubles to their shortest text, and back from it. */
@State(Scope.Thread)
public class Doubles {
    private final double[] doubles = Inputs.doubles();
    private final String[] texts = Inputs.texts(String::valueOf);
    private final Format ours = Format.DEFAULT;
    private int turn;

    private int next() {
        return turn++ & (Inputs.COUNT - 1);
    }

    @Benchmark
    public String shortestOurs() {
        return ours.write(doubles[next()]);
    }

    @Benchmark
    public String shortestJdk() {
        return Double.toString(doubles[next()]);
    }

    @Benchmark
    public double readOurs() {
        return ours.read(texts[next()], NumberType.DOUBLE);
    }

    @Benchmark
    public double readFast() {
        return JavaDoubleParser.parseDouble(texts[next()]);
    }
}
