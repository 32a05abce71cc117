package dev.numerals.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.numerals.Format;
import dev.numerals.NumberType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The formats of one target. An input's first byte picks one and the rest is its text: {@code B1,5} is {@code 1,5} under
 * the second. So the fuzzer can keep a format while it changes the text.
 */
final class FormatChoice {
    private static final char FIRST = 'A';

    private static final double[] WRITTEN = {0, 1, 14, 71, 280, 1905, 3999, 21_011, 2_000_017, 1e9, -8, 0.07, -12.125};

    final List<Format> formats;

    FormatChoice(String... words) {
        formats = Stream.of(words).map(Format::of).toList();
    }

    Format pickedBy(byte[] input) {
        return formats.get(Math.floorMod(input[0] - FIRST, formats.size()));
    }

    void check(byte[] input) {
        if (input.length > 0) {
            Checks.readAndAgain(pickedBy(input), new String(input, 1, input.length - 1, UTF_8));
        }
    }

    /** For each format: what it writes, the texts that it reads, and its share of the others. */
    List<String> seeds(List<String> texts) {
        List<String> seeds = new ArrayList<>();
        for (int index = 0; index < formats.size(); index++) {
            Format format = formats.get(index);
            char pick = (char) (FIRST + index);
            for (double value : WRITTEN) {
                Checks.attempt(() -> format.write(value)).ifPresent(text -> seeds.add(pick + text));
            }
            for (int i = 0; i < texts.size(); i++) {
                String text = texts.get(i);
                if (i % formats.size() == index
                        || format.tryRead(text, NumberType.DOUBLE).isPresent()) {
                    seeds.add(pick + text);
                }
            }
        }
        return seeds;
    }
}
