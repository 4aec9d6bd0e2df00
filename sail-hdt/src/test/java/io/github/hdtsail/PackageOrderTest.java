package io.github.hdtsail;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each package depends only on those before it. */
class PackageOrderTest {
    private static final String ROOT = "io.github.hdtsail";
    private static final List<String> ORDER = List.of(
            ROOT + ".succinct..",
            ROOT + ".format..",
            ROOT + ".build..",
            ROOT + ".rio..",
            ROOT + ".index..",
            ROOT + ".query..",
            ROOT,
            ROOT + ".config..");

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void everyPackageHasAPlaceInTheOrder() {
        classes().should().resideInAnyPackage(ORDER.toArray(String[]::new)).check(MAIN);
    }

    @Test
    void noPackageDependsOnALaterOne() {
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(ORDER.subList(0, i).toArray(String[]::new))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(ORDER.get(i))
                    .check(MAIN);
        }
    }

    @Test
    void theRootPackageShowsOnlySupportedTypes() {
        classes()
                .that()
                .resideInAPackage(ROOT)
                .and()
                .arePublic()
                .should()
                .haveNameMatching(".*\\.(HDTSail|HDTSailOptions|HDTSailOptions\\$Builder|StatementPage)")
                .check(MAIN);
    }
}
