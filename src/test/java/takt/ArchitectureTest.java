package takt;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import takt.format.TextFiles;
import takt.run.Problems;
import takt.spec.PlantRule;

/** The layering that docs/architecture.md describes. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("takt");

  private static final String[] FAMILIES = {
    "takt.*.balancing..",
    "takt.*.carsequencing..",
    "takt.*.mixedmodel..",
    "takt.*.flowshop..",
    "takt.*.paintshop..",
    "takt.*.resequencing.."
  };

  /** From the top down. */
  private static final List<String> LAYERS =
      List.of(
          "takt.cli",
          "takt.web",
          "takt.bench",
          "takt.cp",
          "takt",
          "takt.run",
          "takt.solver..",
          "takt.generator",
          "takt.search",
          "takt.engine",
          "takt.core",
          "takt.report..",
          "takt.format..",
          "takt.certificate",
          "takt.spec..");

  @Test
  void noPackagesFormACycle() {
    slices().matching("(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void everyClassIsInALayerAndUsesNoneAboveIt() {
    classes().should().resideInAnyPackage(LAYERS.toArray(String[]::new)).check(CLASSES);
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAPackage(LAYERS.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(LAYERS.subList(0, layer).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void whatAProblemIsNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("takt.spec..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("takt.spec..", "java..", "org.jspecify..")
        .check(CLASSES);
    classes()
        .that()
        .haveSimpleNameEndingWith("Checker")
        .or()
        .implement(PlantRule.class)
        .should()
        .resideInAPackage("takt.spec..")
        .check(CLASSES);
  }

  @Test
  void theVerifierNeedsOnlyWhatAProblemIs() {
    classes()
        .that()
        .resideInAPackage("takt.certificate")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("takt.certificate", "takt.spec..", "java..", "org.jspecify..")
        .check(CLASSES);
  }

  /** The searches hand over evidence as data. Only the writer of states asks the verifier. */
  @Test
  void noSearchRunsTheVerifiersCode() {
    noClasses()
        .that()
        .resideInAnyPackage("takt.solver..", "takt.search", "takt.engine")
        .and()
        .resideOutsideOfPackage("takt.solver.balancing.evidence")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("takt\\.certificate\\.(?!Evidence\\b).*")
        .check(CLASSES);
  }

  @Test
  void theVerifierHasNoFloatingPoint() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/java/takt/certificate"))) {
      assertThat(files)
          .isNotEmpty()
          .allSatisfy(file -> assertThat(file).content().doesNotContainPattern("(?i)double|float"));
    }
  }

  @Test
  void theRootHoldsTheApiAlone() {
    classes()
        .that()
        .resideInAPackage("takt")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(CLASSES);
  }

  @Test
  void onlyTheRegisterTheGeneratorsAndTheVerifierKnowTheFamilies() {
    noClasses()
        .that()
        .resideOutsideOfPackages(FAMILIES)
        .and()
        .resideOutsideOfPackages("takt.generator", "takt.certificate")
        .and()
        .doNotBelongToAnyOf(Problems.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(FAMILIES)
        .check(CLASSES);
  }

  @Test
  void noSearchSizesItsTablesFromTheHeap() {
    noClasses()
        .that()
        .resideOutsideOfPackages("takt.run", "takt.cli", "takt.bench")
        .should()
        .callMethod(Runtime.class, "maxMemory")
        .check(CLASSES);
  }

  @Test
  void theCommandLineAndBenchUseThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage("takt.cli", "takt.bench")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("takt.core", "takt.engine", "takt.search", "takt.solver..")
        .check(CLASSES);
  }

  /** The rule after this one keeps it from every file. */
  @Test
  void theWorkbenchUsesThePublicApiAlone() {
    noClasses()
        .that()
        .resideInAPackage("takt.web")
        .should()
        .dependOnClassesThat(
            resideInAPackage("takt..").and(resideOutsideOfPackages("takt", "takt.web")))
        .check(CLASSES);
  }

  @Test
  void solversSeeNoFilesNamesOrKnownValues() {
    noClasses()
        .that()
        .resideOutsideOfPackages("takt", "takt.run", "takt.cli", "takt.bench", "takt.format..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.nio.file")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(TextFiles.class)
        .check(CLASSES);
  }

  @Test
  void onlyTheEnginePackageDrivesASolver() {
    noClasses()
        .that()
        .resideOutsideOfPackages("takt.engine", "takt.solver.*.cp")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.google.ortools..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("takt.engine")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(
            org.chocosolver.solver.Solver.class,
            org.chocosolver.solver.SettingsBuilder.class,
            com.google.ortools.sat.CpSolver.class,
            com.google.ortools.linearsolver.MPSolver.class)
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
}
