package dev.numerals.internal.engine;

import dev.numerals.internal.fault.Cause;
import dev.numerals.internal.fault.Fault;
import dev.numerals.internal.fault.FaultException;
import dev.numerals.internal.fault.FaultKind;
import dev.numerals.internal.fault.Result;
import dev.numerals.internal.format.FormatSpec;
import dev.numerals.internal.format.PatternHints;
import dev.numerals.internal.read.Cell;
import dev.numerals.internal.read.Detail;
import dev.numerals.internal.read.Details;
import dev.numerals.internal.read.WidestReader;
import dev.numerals.internal.round.InputMode;
import dev.numerals.internal.round.Operand;
import dev.numerals.internal.value.Exact;
import dev.numerals.internal.value.Finite;
import dev.numerals.internal.value.FloatKind;
import dev.numerals.internal.value.Value;
import dev.numerals.internal.value.ValueType;
import dev.numerals.internal.value.Values;
import dev.numerals.internal.write.WritePlan;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A format made ready for use: the engine's one door, for the Java API and the SQL functions alike. It is immutable.
 * What it refuses is an {@link EngineException}.
 */
public final class CompiledFormat {
    public static final CompiledFormat DEFAULT = new CompiledFormat(Pipeline.DEFAULT);

    private static final Cache<CompiledFormat> CACHE = new Cache<>() {
        @Override
        CompiledFormat compute(String words) {
            return DEFAULT.with(words);
        }

        @Override
        CompiledFormat derive(CompiledFormat format, Object digits) {
            return format.withDigits((Integer) digits);
        }

        @Override
        int weigh(String words, CompiledFormat format) {
            return Weights.ofFormat(format.pipeline);
        }
    };

    final Pipeline pipeline;

    /** Made when a part is first asked for. It is immutable, so a race costs only a second copy. */
    private @Nullable Details details;

    private CompiledFormat(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    public static CompiledFormat of(String words) {
        return words.isEmpty() ? DEFAULT : CACHE.get(words);
    }

    /** With SQL's {@code digits} argument: places in mode {@code fix}, and else significant digits. */
    public static CompiledFormat of(String words, int digits) {
        return CACHE.get(words, digits);
    }

    /** This format, followed by more words. */
    public CompiledFormat with(String more) {
        try {
            return new CompiledFormat(pipeline.with(more));
        } catch (FaultException refusal) {
            String advice = refusal.fault().kind() == FaultKind.FORMAT ? PatternHints.adviceFor(more) : "";
            throw Messages.errorIn(
                    "bad format", more, advice.isEmpty() ? refusal.fault() : Cause.PATTERN_AS_FORMAT.fault(advice));
        }
    }

    private CompiledFormat withDigits(int digits) {
        try {
            return new CompiledFormat(pipeline.withDigits(digits));
        } catch (FaultException refusal) {
            throw Messages.error("bad digit count " + digits, refusal.fault());
        }
    }

    /** The fast path of reading, for a host that works in primitives. */
    public RowPath rowPath() {
        return new RowPath(pipeline);
    }

    /** The fast path of writing and rounding, for such a host. Null if the format has none. */
    public @Nullable WritePlan plan() {
        return pipeline.writer.plan();
    }

    /** The most bytes that either keeps alive, for {@link HeldBytes}. */
    public int weight() {
        return Weights.ofFormat(pipeline);
    }

    /** The base in which values are rounded. */
    public int base() {
        return pipeline.writer.unscaledRule().base();
    }

    public boolean takesDigitsAsApproximate() {
        return pipeline.writer.unscaledRule().input() == InputMode.APPROX;
    }

    public String write(Value value) {
        try {
            return pipeline.write(value);
        } catch (FaultException refusal) {
            throw Messages.error("cannot write " + Messages.describe(value), refusal.fault());
        }
    }

    /** On the fast path, a double never becomes a {@link Value}. */
    public String write(double value) {
        WritePlan plan = pipeline.writer.plan();
        long bits = Double.doubleToRawLongBits(value);
        Operand operand = new Operand();
        boolean finite = operand.setFloat(FloatKind.DOUBLE, bits < 0, bits & Long.MAX_VALUE);
        String text = plan != null && finite ? plan.write(operand) : null;
        return text != null ? text : write(Values.of(value));
    }

    /** The value that {@link #write(Value)} would show, in the decimal type. */
    public Finite roundToDecimal(Value value) {
        try {
            if (value instanceof Finite finite) {
                return pipeline.writer.roundToDecimal(finite);
            }
            throw Cause.NO_DIGITS.exception();
        } catch (FaultException refusal) {
            throw Messages.error("cannot round " + Messages.describe(value), refusal.fault());
        }
    }

    /** The value of the type that the text shows, no value, or a fault. It never throws. */
    public Result read(String text, ValueType type) {
        return fit(pipeline.reader.read(text), type);
    }

    Result fit(Result exact, ValueType type) {
        try {
            return exact instanceof Value value ? pipeline.converter.fit(value, type) : exact;
        } catch (FaultException refusal) {
            return refusal.fault();
        }
    }

    /** The value, or null for text that stands for none. */
    public @Nullable Value readOrThrow(String text, ValueType type) {
        Result result = read(text, type);
        if (result instanceof Fault fault) {
            throw explain(text, type.toString(), fault);
        }
        return result instanceof Value value ? value : null;
    }

    /** What a function makes of the exact value that the text shows, or null for text that stands for none. */
    public <T> @Nullable T readExact(String text, String type, Function<Exact, T> make) {
        Result result = pipeline.reader.read(text);
        try {
            if (result instanceof Finite finite) {
                return make.apply(finite.exact());
            }
        } catch (FaultException refusal) {
            result = refusal.fault();
        }
        if (result == Result.Missing.MISSING) {
            return null;
        }
        throw explain(text, type, result instanceof Fault fault ? fault : Cause.NO_DIGITS.fault());
    }

    /** What lenient reading takes off the text; null if it has no such part, or does not read. */
    public @Nullable String part(String text, Detail part) {
        if (pipeline.reader.wording() != null) {
            // Words are never read leniently.
            return null;
        }
        if (!pipeline.reader.isLenient()) {
            return of("lenient " + pipeline.words).part(text, part);
        }
        Details known = details;
        if (known == null) {
            known = new Details(pipeline.spec);
            details = known;
        }
        Cell cell = pipeline.reader.partsOf(text);
        return cell.content() == Cell.Content.REFUSED ? null : known.of(cell, part);
    }

    public static Detail partNamed(String name) {
        try {
            return Detail.named(name);
        } catch (FaultException refusal) {
            throw Messages.errorIn("bad part", name, refusal.fault());
        }
    }

    public FormatSpec spec() {
        return pipeline.spec;
    }

    /** Reads whatever some word would add to this format. */
    public WidestReader widestReader() {
        return pipeline.reader.widest();
    }

    public Value convert(Value value, ValueType type) {
        Result result;
        try {
            result = pipeline.converter.convert(value, type);
        } catch (FaultException refusal) {
            result = refusal.fault();
        }
        if (result instanceof Fault fault) {
            throw Messages.error("cannot convert " + Messages.describe(value) + " to " + type, fault);
        }
        return (Value) result;
    }

    /** The error for a fault of the text. */
    public EngineException explain(String text, String type, Fault fault) {
        return new EngineException(fault.kind(), message(text, type, fault), Messages.position(text, fault));
    }

    /** Its message alone, with the words that would read the text, if any would. */
    public String message(String text, String type, Fault fault) {
        return Messages.cannotRead(text, type, fault)
                .append(ReadHints.adviceFor(pipeline, text, fault))
                .toString();
    }

    /** The canonical words. */
    @Override
    public String toString() {
        return pipeline.words;
    }
}
