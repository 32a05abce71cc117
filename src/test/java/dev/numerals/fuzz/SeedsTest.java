package dev.numerals.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.numerals.Format;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each fuzz target on its seeds, so that the targets keep working between fuzzing runs. */
class SeedsTest {
    static Class<?>[] targets() {
        return Targets.class.getClasses();
    }

    @ParameterizedTest
    @MethodSource("targets")
    void theChecksHoldOnEverySeed(Class<?> target) throws Exception {
        Method entry = target.getMethod("fuzzerTestOneInput", byte[].class);
        List<String> seeds = Seeds.of(target.getSimpleName());
        assertThat(seeds).isNotEmpty();
        long before = Checks.answersChecked;
        for (String seed : seeds) {
            assertThatCode(() -> entry.invoke(null, (Object) seed.getBytes(UTF_8)))
                    .as(seed)
                    .doesNotThrowAnyException();
        }
        assertThat(Checks.answersChecked - before)
                .as("answers checked for %d seeds", seeds.size())
                .isGreaterThan(seeds.size() / 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Strict", "Lenient", "Notations", "Spellings"})
    void theSeedsGetAnswersFromEveryFormat(String target) throws Exception {
        FormatChoice choice = Seeds.choiceOf(target).orElseThrow();
        Set<Format> answering = new HashSet<>();
        for (String seed : Seeds.of(target)) {
            byte[] input = seed.getBytes(UTF_8);
            long before = Checks.answersChecked;
            if (!answering.contains(choice.pickedBy(input))) {
                choice.check(input);
            }
            if (Checks.answersChecked > before) {
                answering.add(choice.pickedBy(input));
            }
        }
        assertThat(answering).containsExactlyInAnyOrderElementsOf(choice.formats);
    }
}
