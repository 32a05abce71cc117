package dev.numerals;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.numerals");

    /** An entry that starts with a dot is one of our packages; a lone dot is the API. */
    @ParameterizedTest
    @CsvSource({
        ".internal.cldr, ''",
        ".digits, .",
        ".text, . .digits .internal.cldr",
        "., .digits .text",
        ".sql, . .digits .text",
        ".h2, . .sql org.h2.. java.sql..",
        ".postgresql, . .sql java.sql.."
    })
    void aPackageUsesOnlyWhatLiesBelowIt(String own, String below) {
        List<String> allowed = new ArrayList<>(
                List.of("java.lang..", "java.math", "java.util..", "java.io", "java.nio..", "org.jspecify..", ""));
        for (String name : (own + " " + below).strip().split(" ", -1)) {
            allowed.add(packageName(name));
        }
        classes()
                .that()
                .resideInAPackage(packageName(own))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.toArray(String[]::new))
                .check(MAIN);
    }

    @Test
    void theEngineUsesOnlyTheEnumsAndTheExceptionOfTheApi() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.numerals.digits", "dev.numerals.text")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.belongToAnyOf(
                        Format.class,
                        NumberType.class,
                        Numeral.class,
                        Rational.class,
                        BinaryFloat.class,
                        Tolerance.class))
                .check(MAIN);
    }

    private static String packageName(String entry) {
        return entry.equals(".") ? "dev.numerals" : entry.startsWith(".") ? "dev.numerals" + entry : entry;
    }
}
