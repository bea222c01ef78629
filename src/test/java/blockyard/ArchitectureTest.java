package blockyard;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the arrows that docs/architecture.md describes. */
class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("blockyard");

    @Test
    void dataFlowsOneWay() {
        LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String name :
                List.of("yard", "scheduling", "record", "study", "exchange", "store", "service", "web", "cli")) {
            layers = layers.layer(name).definedBy("blockyard." + name + "..");
        }
        layers.ensureAllClassesAreContainedInArchitecture()
                .whereLayer("yard")
                .mayNotAccessAnyLayer()
                .whereLayer("scheduling")
                .mayOnlyAccessLayers("yard")
                .whereLayer("record")
                .mayOnlyAccessLayers("yard", "scheduling")
                .whereLayer("study")
                .mayOnlyAccessLayers("yard", "scheduling")
                .whereLayer("exchange")
                .mayOnlyAccessLayers("yard")
                .whereLayer("store")
                .mayOnlyAccessLayers("yard", "record", "exchange")
                .whereLayer("store")
                .mayOnlyBeAccessedByLayers("service", "cli")
                .whereLayer("web")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(SOURCE);
    }

    @Test
    void theYardIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("blockyard.yard")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("blockyard.yard", "java..", "org.jspecify..")
                .check(SOURCE);
    }

    @Test
    void onlyTheStoreSpeaksSql() {
        noClasses()
                .that()
                .resideOutsideOfPackage("blockyard.store..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.jdbi..", "org.h2..")
                .check(SOURCE);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("blockyard.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void classesHaveTheYardsNames() {
        noClasses().should().haveNameMatching(".*(Manager|Utils?|Impl)").check(SOURCE);
    }
}
