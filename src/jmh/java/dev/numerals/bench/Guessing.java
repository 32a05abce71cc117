package dev.numerals.bench;

import dev.numerals.Format;
import dev.numerals.NumberType;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The guess of a column, beside reading each of its cells with {@code lenient}. The times are for one row. */
@State(Scope.Thread)
public class Guessing {
    @Param({"prefix=$", "suffix=\" EUR\"", "suffix=\" million[3]\""})
    public String style;

    private final Format lenient = Format.of("lenient");
    private List<String> column;

    @Setup
    public void makeColumn() {
        Format written = Format.of("fix places=2 group " + style);
        column = List.of(Inputs.texts(value -> written.write(value.doubleValue())));
    }

    @Benchmark
    @OperationsPerInvocation(Inputs.COUNT)
    public Format guess() {
        return Format.guess(column).orElseThrow();
    }

    @Benchmark
    @OperationsPerInvocation(Inputs.COUNT)
    public void read(Blackhole sink) {
        for (String cell : column) {
            sink.consume(lenient.tryRead(cell, NumberType.DECIMAL));
        }
    }
}
