package dev.numerals.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.numerals.MessyCells;
import dev.numerals.RandomFormats;
import dev.numerals.internal.format.Vocabulary;
import dev.numerals.testing.CaseFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The inputs that fuzzing starts from: the quoted texts of the case files, and random formats and columns. */
public final class Seeds {
    private static final Pattern QUOTED = Pattern.compile("'((?:[^']|'')*)'");

    /** A word, or any character outside ASCII. An entry of the dictionary holds 64 bytes at most. */
    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{M}]{2,16}|\\P{ASCII}");

    private Seeds() {}

    /** Takes a target, a folder for its seeds, and a file for its dictionary. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        List<String> seeds = of(arguments[0]);
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(folder.resolve("seed-" + i), seeds.get(i));
        }
        Files.write(
                Path.of(arguments[2]),
                tokens(arguments[0]).map(Seeds::dictionaryLine).toList());
    }

    /** What the fuzzer may insert whole, since it would seldom find it byte by byte. */
    private static Stream<String> tokens(String target) throws IOException {
        if (target.equals("Words")) {
            return Vocabulary.all().stream().map(word -> " " + word);
        }
        return of(target).stream()
                .map(seed -> choiceOf(target).isPresent() ? seed.substring(1) : seed)
                .flatMap(text -> TOKEN.matcher(text).results().map(MatchResult::group))
                .distinct();
    }

    /** In libFuzzer's syntax: {@code kg} is {@code "\x6b\x67"}. */
    private static String dictionaryLine(String token) {
        return '"' + HexFormat.of().withPrefix("\\x").formatHex(token.getBytes(UTF_8)) + '"';
    }

    static List<String> of(String target) throws IOException {
        List<String> texts = caseTexts();
        return switch (target) {
            case "Spellings" -> Targets.Spellings.FORMATS.seeds(List.of());
            case "Words" -> withValue(Stream.concat(texts.stream(), formats()));
            case "Columns", "Profiles" ->
                Stream.concat(texts.stream(), columns()).toList();
            case "Tolerances" -> withValue(texts.stream());
            default -> choiceOf(target).map(choice -> choice.seeds(texts)).orElse(texts);
        };
    }

    /** Empty if the target's first byte picks no format. */
    static Optional<FormatChoice> choiceOf(String target) {
        return switch (target) {
            case "Strict" -> Optional.of(Targets.Strict.FORMATS);
            case "Lenient" -> Optional.of(Targets.Lenient.FORMATS);
            case "Notations" -> Optional.of(Targets.Notations.FORMATS);
            case "Spellings" -> Optional.of(Targets.Spellings.FORMATS);
            default -> Optional.empty();
        };
    }

    static List<String> caseTexts() throws IOException {
        TreeSet<String> texts = new TreeSet<>();
        for (Path file : CaseFiles.all()) {
            if (!file.endsWith("random.tsv")) {
                for (String line : Files.readAllLines(file)) {
                    QUOTED.matcher(line)
                            .results()
                            .forEach(text -> texts.add(text.group(1).replace("''", "'")));
                }
            }
        }
        return List.copyOf(texts);
    }

    private static Stream<String> formats() {
        Random random = new Random(1);
        return Stream.concat(
                Vocabulary.examples().stream(),
                Stream.generate(() -> RandomFormats.exact(random)).limit(300));
    }

    private static Stream<String> columns() {
        Random random = new Random(1);
        return Stream.generate(() -> String.join("\n", column(random))).limit(300);
    }

    /** Rows of a few shapes, so that they can agree on something. */
    static List<String> column(Random random) {
        List<String> rows = new ArrayList<>();
        for (int shapes = random.nextInt(1, 4); shapes > 0; shapes--) {
            String shape = MessyCells.any(random).replaceAll("[1-9]", "#");
            for (int count = random.nextInt(1, 5); count > 0; count--) {
                rows.add(MessyCells.filled(shape, random));
            }
        }
        return rows;
    }

    private static List<String> withValue(Stream<String> firstLines) {
        return firstLines.map(line -> line + "\n-12.5").toList();
    }
}
