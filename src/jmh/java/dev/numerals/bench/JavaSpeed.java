package dev.numerals.bench;

import dev.numerals.Format;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The Java API beside its peers, under JMH. */
final class JavaSpeed {
    /** The benchmarks of a group take turns, a fork each, so that a slow minute does not fall on one side alone. */
    private static final int FORKS = Integer.getInteger("forks", 3);

    /** Each fork's nanoseconds by method and style, and the version of Java that gave them. */
    private record Times(Map<String, double[]> nanos, String java) {
        double of(String key) {
            return Database.median(nanos.get(key));
        }
    }

    private JavaSpeed() {}

    static void report() throws RunnerException {
        Table.start("Java API", "Work", "Java", "Ours, ns", "Peer", "Peer, ns", "Ratio");
        Times writing = run("Writing", "");
        for (String type : List.of("double", "decimal")) {
            for (String style : List.of("fixed", "scientific", "grouped")) {
                boolean icu = writing.of(type + "Icu " + style) < writing.of(type + "Jdk " + style);
                String work = "write " + (type.equals("double") ? type : "BigDecimal") + ", " + style;
                String peer = type + (icu ? "Icu " : "Jdk ") + style;
                row(work, writing, type + "Ours " + style, icu ? "ICU4J" : "DecimalFormat", peer);
            }
        }
        reportPatterns();
        Times shortest = run("Doubles.shortest", System.getProperty("newest.java", ""));
        row("write double, shortest", shortest, "shortestOurs", "Double.toString", "shortestJdk");
        row("read double", run("Doubles.read", ""), "readOurs", "FastDoubleParser", "readFast");
        Times reading = run("Reading", "");
        row("read `123,456.78`", reading, "ours grouped", "DecimalFormat", "jdk grouped");
        row("read `($123,456.78)`, lenient", reading, "ours accounting", "DecimalFormat", "jdk accounting");
        row("read `123.456,78 €`, lenient", reading, "ours euro", "DecimalFormat", "jdk euro");
        Times reports = run("Reports", "");
        for (String style : List.of(
                "currency=USD", "currency=EUR locale=de", "places=3 min_places=1 group", "places=2 locale=fr")) {
            row("write BigDecimal, `" + style + "`", reports, "ours " + style, "ICU4J", "icu " + style);
        }
        Times guessing = run("Guessing", "");
        for (String style : List.of("prefix=$", "suffix=\" EUR\"", "suffix=\" million[3]\"")) {
            String work =
                    "guess, for a row like `" + Format.of("group " + style).write(1234.56) + "`";
            row(work, guessing, "guess " + style, "`lenient`", "read " + style);
        }
    }

    static void reportWords() throws RunnerException {
        Table.start("Words", "Work", "Java", "Ours, ns", "Peer", "Peer, ns", "Ratio");
        Times times = run("Spelling", "");
        for (String style : List.of("en", "de", "ru", "zh")) {
            row("write `spell locale=" + style + "`", times, "writeOurs " + style, "ICU4J", "writeIcu " + style);
            row("read `spell locale=" + style + "`", times, "readOurs " + style, "ICU4J", "readIcu " + style);
        }
    }

    private static void reportPatterns() throws RunnerException {
        Times times = run("Patterns", "");
        for (String type : List.of("double", "decimal")) {
            for (String dialect : List.of("Excel", "Dotnet")) {
                String work = "write " + (type.equals("double") ? type : "BigDecimal")
                        + (dialect.equals("Excel") ? ", Excel's `#,##0.00`" : ", .NET's `N2`");
                row(work, times, type + dialect, "DecimalFormat", type + "Jdk");
            }
        }
    }

    private static void row(String work, Times times, String ours, String peerName, String peer) {
        double ratio = times.of(ours) / times.of(peer);
        Table.row(
                work,
                times.java(),
                Table.number(times.of(ours), 0),
                peerName,
                Table.number(times.of(peer), 0),
                Table.number(ratio, 2));
    }

    private static Times run(String pattern, String java) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include("bench." + pattern)
                .mode(Mode.AverageTime)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.milliseconds(400))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(200))
                .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+UseSerialGC")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        Options oneFork = (java.isEmpty() ? options : options.jvm(java)).build();
        Map<String, double[]> nanos = new HashMap<>();
        String version = "";
        for (int fork = 0; fork < FORKS; fork++) {
            for (RunResult result : new Runner(oneFork).run()) {
                String style = result.getParams().getParam("style");
                String key = result.getPrimaryResult().getLabel() + (style == null ? "" : " " + style);
                nanos.computeIfAbsent(key, first -> new double[FORKS])[fork] =
                        result.getPrimaryResult().getStatistics().getPercentile(50) * 1e9;
                version = result.getParams().getJdkVersion().replaceFirst("\\..*", "");
            }
        }
        return new Times(nanos, version);
    }
}
