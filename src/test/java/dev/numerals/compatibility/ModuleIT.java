package dev.numerals.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.numerals.testing.Programs;
import java.io.File;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.h2.Driver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library's jar on the module path. */
class ModuleIT {
    private static final String JAR = "target/numerals.jar";

    @TempDir
    Path folder;

    @Test
    void exportsOnlyTheApiToProgramsAndNeedsNothing() {
        ModuleDescriptor module =
                ModuleFinder.of(Path.of(JAR)).find("dev.numerals").orElseThrow().descriptor();
        assertThat(module.exports())
                .filteredOn(export -> !export.isQualified())
                .extracting(Exports::source)
                .containsExactly("dev.numerals");
        assertThat(module.requires())
                .filteredOn(required -> !required.modifiers().contains(Requires.Modifier.STATIC))
                .extracting(Requires::name)
                .containsExactly("java.base");
    }

    @Test
    void aModularProgramNeedsOnlyTheJar() throws Exception {
        Path descriptor =
                Files.writeString(folder.resolve("module-info.java"), "module shop { requires dev.numerals; }");
        Path program = Files.writeString(folder.resolve("Shop.java"), """
                package shop;
                public class Shop {
                    public static void main(String[] arguments) {
                        System.out.print(dev.numerals.Format.of("fix places=2 locale=de").write(1234.5));
                    }
                }""");
        Path classes = folder.resolve("classes");
        run("javac", "-p", JAR, "-d", classes, descriptor, program);
        assertThat(run("java", "-p", JAR + File.pathSeparator + classes, "-m", "shop/shop.Shop"))
                .isEqualTo("1.234,50");
    }

    @Test
    void h2InstallsAndCallsTheFunctions() throws Exception {
        Path h2 = Path.of(
                Driver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Path script = Files.writeString(folder.resolve("script.sql"), """
                RUNSCRIPT FROM 'classpath:/numerals/h2/install.sql';
                SELECT numeral_write(1234.5, 'fix locale=de', 2), numeral_guess_format('12,50');
                RUNSCRIPT FROM 'classpath:/numerals/h2/uninstall.sql';
                """);
        String modules = JAR + File.pathSeparator + h2;
        String output = run(
                "java",
                "-p",
                modules,
                "--add-modules=ALL-DEFAULT,dev.numerals",
                "-m",
                "com.h2database/org.h2.tools.RunScript",
                "-url",
                "jdbc:h2:mem:",
                "-script",
                script,
                "-showResults");
        assertThat(output).contains("--> 1.234,50 lenient point=,");
    }

    private static String run(String tool, Object... arguments) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", tool).toString());
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        return Programs.run(new ProcessBuilder(command));
    }
}
