package dev.numerals.fuzz;

import dev.numerals.MessyCells;
import dev.numerals.RandomFormats;
import dev.numerals.RandomReports;
import dev.numerals.Samples;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Calls the SQL functions of two builds with the same random arguments, and prints where their answers or their errors
 * differ. {@code make differential} runs it.
 */
public final class Differential {
    private static final int MOST_SHOWN = 30;
    private static final int CALLS_PER_FORMAT = 3;

    private static final Pattern ADVICE = Pattern.compile("(?s); (it reads as|if it stands for|letter case counts).*");

    private static final Pattern UNKNOWN = Pattern.compile("unknown (word|\\w+= value) \"\\w+\"");

    private final Build older;
    private final Build newer;
    private final Random random = new Random(1);
    private long calls;
    private long errors;
    private long differences;
    private long otherAdvice;

    private Differential(Build older, Build newer) {
        this.older = older;
        this.newer = newer;
    }

    /** Takes the two jars or class folders, and a count of formats. */
    public static void main(String[] arguments) throws Exception {
        Differential run = new Differential(new Build(arguments[0]), new Build(arguments[1]));
        int formats = Integer.parseInt(arguments[2]);
        List<String> seeds = Seeds.caseTexts();
        for (int i = 0; i < formats; i++) {
            run.tryFormat(seeds);
            if (i % 4 == 0) {
                run.tryColumn();
            }
            run.tryReport();
        }
        System.out.printf(
                "%,d formats, %,d calls, %,d of them errors: %,d differences, and %,d in advice alone%n",
                formats, run.calls, run.errors, run.differences, run.otherAdvice);
        System.exit(run.differences == 0 ? 0 : 1);
    }

    private void tryFormat(List<String> seeds) throws ReflectiveOperationException {
        String format = switch (random.nextInt(11)) {
            case 0 -> mutated(RandomFormats.rounding(random));
            case 8, 9, 10 -> MessyCells.format(random);
            case 1 ->
                Samples.oneOf(
                        random,
                        "",
                        "lenient",
                        "lenient comma",
                        "lenient compact cr=negative",
                        "group",
                        "fix group",
                        "sci");
            case 2 -> "lenient " + RandomFormats.exact(random);
            case 3, 4 -> RandomFormats.rounding(random);
            default -> RandomFormats.exact(random);
        };
        String written = compare("WRITE", anyValue(), format, null);
        for (int i = 0; i < CALLS_PER_FORMAT && !written.contains("bad format"); i++) {
            String text = random.nextInt(format.startsWith("lenient") ? 4 : 2) == 0
                    ? written
                    : random.nextInt(3) == 0 ? seeds.get(random.nextInt(seeds.size())) : MessyCells.any(random);
            text = random.nextBoolean() ? text : mutated(text);
            String type = Samples.oneOf(
                    random, "decimal", "decimal", "rational", "double", "real", "half", "bigint", "integer");
            Integer digits = random.nextBoolean() ? null : random.nextInt(-2, 20);
            switch (random.nextInt(10)) {
                case 0 -> compare("WRITE", anyValue(), format, digits);
                case 1 -> compare("ROUND", anyValue(), format, digits);
                case 2 -> compare("CONVERT", anyValue(), type, format);
                case 3 ->
                    compare(Samples.oneOf(random, "READ_NUMERIC", "READ_DOUBLE", "READ_BIGINT"), text, format, null);
                case 4 ->
                    compare(
                            "COMPARE",
                            anyValue(),
                            text,
                            mutated(Samples.oneOf(random, "1e-9", "0.5%", "2 ulps", "3 places")));
                default -> compare("READ", text, type, format);
            }
        }
    }

    /** Writes as a report would, with a format and with a pattern. */
    private void tryReport() throws ReflectiveOperationException {
        String format = RandomReports.format(random);
        boolean excel = random.nextBoolean();
        String pattern = RandomReports.pattern(random, excel);
        pattern = random.nextInt(8) == 0 ? mutated(pattern) : pattern;
        String locale = RandomReports.locale(random);
        for (int i = 0; i < CALLS_PER_FORMAT; i++) {
            compare(i == 0 ? "ROUND" : "WRITE", RandomReports.value(random), format, null);
            compare(excel ? "WRITE_EXCEL" : "WRITE_DOTNET", RandomReports.value(random), pattern, locale);
        }
    }

    private void tryColumn() throws ReflectiveOperationException {
        List<String> rows = Seeds.column(random);
        count("GUESS_FORMAT " + rows, older.guess(rows), newer.guess(rows));
    }

    private Object anyValue() {
        return switch (random.nextInt(12)) {
            case 0, 1 -> Samples.anyDouble(random);
            case 2 -> Samples.anyFloat(random);
            case 3 -> random.nextLong() >> random.nextInt(64);
            case 4 -> Samples.anyRational(random).toString();
            case 5 -> Samples.oneOf(random, Double.NaN, 1 / 0.0, -1 / 0.0, 0.0, -0.0);
            case 6 -> Samples.anyDecimal(random, 45, 40);
            case 7 -> Samples.anyDecimal(random, 12, 8).doubleValue();
            default -> Samples.anyDecimal(random, 12, 8);
        };
    }

    private String mutated(String text) {
        String pool = "0123456789.,.,' -+()$€%/<>eE=\"½K";
        StringBuilder changed = new StringBuilder(text);
        for (int edits = random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(changed.length() + 1);
            int end = Math.min(changed.length(), at + random.nextInt(2));
            changed.replace(
                    at, end, random.nextInt(4) == 0 ? "" : String.valueOf(pool.charAt(random.nextInt(pool.length()))));
        }
        return changed.toString();
    }

    private String compare(String function, Object first, Object second, Object third)
            throws ReflectiveOperationException {
        String was = older.call(function, first, second, third);
        String is = newer.call(function, first, second, third);
        count(function + " [" + first + "] [" + second + "] [" + third + "]", was, is);
        return was;
    }

    private void count(String call, String was, String is) {
        calls++;
        errors += was.startsWith(Build.ERROR) ? 1 : 0;
        if (was.equals(is) || lacksAWord(was, is)) {
            return;
        }
        if (withoutAdvice(was).equals(withoutAdvice(is)) || namesAnotherClash(was, is)) {
            otherAdvice++;
        } else if (++differences <= MOST_SHOWN) {
            System.out.printf("%s%n  was %s%n  is  %s%n", call, was, is);
        }
    }

    /** A message keeps its cause and position. Its advice may change. */
    private static String withoutAdvice(String answer) {

        return answer.startsWith(Build.ERROR) ? ADVICE.matcher(answer).replaceFirst("") : answer;
    }

    /** Whether the older build stops at a word or a keyword that the newer one knows. */
    private static boolean lacksAWord(String was, String is) {
        Matcher unknown = UNKNOWN.matcher(was);
        return unknown.find() && !is.contains(unknown.group());
    }

    /** Of several words that clash with {@code sign=overpunch} or each other, any pair may be named. */
    private static boolean namesAnotherClash(String was, String is) {
        return was.contains("sign=overpunch clashes with") && is.contains(" clashes with ");
    }

    private static final class Build {
        static final String ERROR = "error ";

        private final Method function;
        private final Method call;
        private final Object capacity;
        private final Method guess;

        Build(String path) throws IOException, ReflectiveOperationException {
            ClassLoader loader =
                    new URLClassLoader(new URL[] {Path.of(path).toUri().toURL()}, ClassLoader.getPlatformClassLoader());
            Class<?> catalog = loader.loadClass("dev.numerals.sql.Catalog");
            Class<?> numeric = loader.loadClass("dev.numerals.sql.NumericCapacity");
            function = catalog.getMethod("valueOf", String.class);
            guess = loader.loadClass("dev.numerals.Format").getMethod("guess", Iterable.class);
            capacity = numeric.getConstructor(int.class, int.class, int.class).newInstance(60, 40, 100);
            call = loader.loadClass("dev.numerals.sql.Functions")
                    .getMethod("call", catalog, numeric, Object.class, Object.class, Object.class);
        }

        String guess(List<String> rows) throws ReflectiveOperationException {
            return guess.invoke(null, rows).toString();
        }

        String call(String name, Object first, Object second, Object third) throws ReflectiveOperationException {
            try {
                return String.valueOf(call.invoke(null, function.invoke(null, name), capacity, first, second, third));
            } catch (InvocationTargetException thrown) {
                Throwable error = thrown.getCause();
                boolean ours = error.getClass().getSimpleName().equals("NumeralException");
                return ERROR + (ours ? error.getClass().getMethod("kind").invoke(error) + " " : "") + error;
            }
        }
    }
}
