package blockyard.scheduling.search.control;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class IndependenceTest {
    @Test
    void anyMethodCanUseTheBudgetTheWorkersAndTheBestPlan() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..search", "..search.model", "..search.beam", "..search.anneal")
                .check(new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackagesOf(StepBudget.class));
    }
}
