package takt;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import org.junit.jupiter.api.Test;
import takt.format.TextFiles;

/** The layering that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("takt");
  private static final String[] FAMILIES = {
    "takt.balancing..",
    "takt.carsequencing..",
    "takt.mixedmodel..",
    "takt.flowshop..",
    "takt.paintshop..",
    "takt.resequencing.."
  };

  @Test
  void onlyTheRegisterKnowsTheProblems() {
    noClasses()
        .that()
        .resideOutsideOfPackages(FAMILIES)
        .and()
        .doNotHaveFullyQualifiedName("takt.Problems")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(FAMILIES)
        .check(CLASSES);
  }

  @Test
  void theCommandLineAndBenchUseThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage("takt.cli", "takt.bench")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("takt.core", "takt.engine", "takt.search")
        .check(CLASSES);
  }

  @Test
  void solversSeeNoFilesNamesOrKnownValues() {
    noClasses()
        .that()
        .resideOutsideOfPackages("takt", "takt.cli", "takt.bench", "takt.format..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file", "takt.bench", "takt.cli")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Takt.class, Instance.class, Result.class, TextFiles.class)
        .check(CLASSES);
  }

  @Test
  void onlyTheEnginePackageDrivesASolver() {
    noClasses()
        .that()
        .resideOutsideOfPackage("takt.engine")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(
            org.chocosolver.solver.Solver.class, org.chocosolver.solver.SettingsBuilder.class)
        .check(CLASSES);
  }

  @Test
  void checkersAndInstancesUseNoEngineOrSearch() {
    noClasses()
        .that()
        .haveNameMatching("takt\\..+\\.\\w+(Checker|Instance)")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("takt.engine", "takt.search", "org.chocosolver..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("takt.cli")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "addShutdownHook", Thread.class)
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("takt.(*)..").should().beFreeOfCycles().check(CLASSES);
  }
}
