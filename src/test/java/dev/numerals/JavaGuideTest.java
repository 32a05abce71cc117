package dev.numerals;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the guide's examples outside the package, as a caller would. */
class JavaGuideTest {
    private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
    private static final Pattern SHOWN = Pattern.compile("(?m)^(.*);\\s*// → (.*)$");

    @Test
    void everyExampleGivesTheValueShown(@TempDir Path folder) throws Exception {
        List<String> expected = new ArrayList<>();
        StringBuilder body = new StringBuilder();
        for (Matcher example = EXAMPLE.matcher(Files.readString(Path.of("docs/java.md"))); example.find(); ) {
            body.append('{')
                    .append(SHOWN.matcher(example.group(1)).replaceAll(line -> {
                        expected.add(line.group(2));
                        return "values.add(String.valueOf((Object) ($1)));";
                    }))
                    .append('}');
        }
        Path source = Files.writeString(folder.resolve("Guide.java"), """
                import dev.numerals.*;
                import java.math.*;
                import java.util.*;
                public class Guide { public static void run(List<String> values) throws Exception { %s } }
                """.formatted(body));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        errors,
                        errors,
                        "-encoding",
                        "UTF-8",
                        "-proc:none",
                        "-cp",
                        "target/classes",
                        source.toString());
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();

        List<String> values = new ArrayList<>();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Guide").getMethod("run", List.class).invoke(null, values);
        }
        assertThat(values).isNotEmpty().isEqualTo(expected);
    }
}
