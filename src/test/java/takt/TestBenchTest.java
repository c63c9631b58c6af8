package takt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import takt.core.Method;
import takt.core.Problem;
import takt.format.Json;
import takt.format.TextFiles;
import takt.run.Problems;
import takt.spec.Sense;
import takt.spec.Units;

/** The tests that every problem must pass, on random tiny instances against enumeration. */
class TestBenchTest {
  /** More can be asked for with {@code -Dseeds=N}. */
  private static final int SEEDS = Integer.getInteger("seeds", 12);

  /** A pattern for the problems to test, as in {@code -Donly='orv|prv'}. */
  private static final String ONLY = System.getProperty("only", ".*");

  private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();

  /** By problem. Enumeration takes longer than most tests, so they share its results. */
  private static final Map<String, List<Case>> CASES = new ConcurrentHashMap<>();

  record Case(
      Specimen specimen,
      int seed,
      ObjectNode json,
      Instance instance,
      Optional<List<BigDecimal>> optimum,
      List<List<BigDecimal>> front) {
    static Case of(Specimen specimen, int seed, ObjectNode json) {
      return new Case(
          specimen,
          seed,
          json,
          TestBench.instance(json),
          specimen.optimum(json),
          specimen.front(json));
    }

    /** A copy, so that no test can change the case for the next. */
    @Override
    public ObjectNode json() {
      return json.deepCopy();
    }

    Problem<?, ?> problem() {
      return Problems.named(specimen.problem());
    }

    List<String> methods(Predicate<Method.Kind> kind) {
      return problem().methods().stream()
          .filter(method -> kind.test(method.kind()))
          .map(Method::name)
          .toList();
    }

    /** Positive if the value is worse than the optimum, negative if it is better. */
    int excess(Value value) {
      return (problem().sense() == Sense.MIN ? 1 : -1)
          * TestBench.compare(value.entries(), optimum.orElseThrow());
    }

    @Override
    public String toString() {
      return specimen.problem() + " seed " + seed;
    }
  }

  static Stream<Specimen> specimens() {
    return TestBench.SPECIMENS.stream().filter(specimen -> specimen.problem().matches(ONLY));
  }

  static Stream<Case> cases() {
    return specimens()
        .flatMap(
            specimen -> CASES.computeIfAbsent(specimen.problem(), id -> draw(specimen)).stream());
  }

  private static List<Case> draw(Specimen specimen) {
    return IntStream.range(0, SEEDS)
        .mapToObj(seed -> Case.of(specimen, seed, specimen.tiny(TestBench.random(seed))))
        .toList();
  }

  static Stream<Case> feasibleCases() {
    return cases().filter(test -> test.optimum().isPresent());
  }

  static List<String> problems() {
    return Problems.ids().stream().filter(id -> id.matches(ONLY)).toList();
  }

  @ParameterizedTest
  @MethodSource("problems")
  void problemIsComplete(String id) {
    assertThat(TestBench.SPECIMENS).extracting(Specimen::problem).contains(id);
    assertThat(Takt.problem(id).methods())
        .contains("auto", "choco", "cpsat", "mip", "heuristic", "lns")
        .doesNotHaveDuplicates();
    assertThat(Path.of("models", id + ".md"))
        .content()
        .contains(Takt.problem(id).methods().stream().map(name -> "`" + name + "`").toList());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void exactMethodsMatchEnumerationColdAndWarm(Case test) {
    for (String method : test.methods(kind -> kind == Method.Kind.EXACT)) {
      assertProved(test, test.instance(), TestBench.settings(method).withColdStart());
      assertProved(test, test.instance(), TestBench.settings(method).withThreads(2));
    }
  }

  @ParameterizedTest
  @MethodSource("feasibleCases")
  void noBoundExcludesTheOptimum(Case test) {
    Bounds bounds = Takt.bound(test.instance(), TestBench.settings("auto"));
    assertThat(bounds.entries())
        .isNotEmpty()
        .allSatisfy(
            bound -> assertThat(test.excess(bound.value())).as(bound.name()).isNotPositive());
  }

  @Test
  void theBenchTurnsEverySwitch() {
    for (Specimen specimen : TestBench.SPECIMENS) {
      List<String> switches =
          Problems.named(specimen.problem()).methods().stream()
              .flatMap(method -> method.parameters().stream())
              .filter(parameter -> parameter.name().equals("off"))
              .flatMap(
                  parameter ->
                      Stream.of(parameter.expected().replaceFirst(".* out of ", "").split(", ")))
              .distinct()
              .toList();
      assertThat(
              specimen.pruningRules().values().stream()
                  .flatMap(List::stream)
                  .flatMap(rules -> Stream.of(rules.split(","))))
          .as(specimen.problem())
          .isNotEmpty()
          .containsAll(switches);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void noPruningRuleChangesTheOptimum(Case test) {
    assertThat(test.specimen().pruningRules()).isNotEmpty();
    test.specimen()
        .pruningRules()
        .forEach(
            (method, rules) ->
                rules.forEach(
                    rule ->
                        assertProved(
                            test,
                            test.instance(),
                            TestBench.settings(method)
                                .withColdStart()
                                .withParameter("off", rule))));
  }

  @ParameterizedTest
  @MethodSource("feasibleCases")
  void heuristicsGiveValidPlansAndNoFalseProof(Case test) {
    for (String method : test.methods(kind -> kind != Method.Kind.EXACT)) {
      for (Settings settings : briefSettings(test, method)) {
        Result result = Takt.solve(test.instance(), settings);
        if (result.status() == Status.UNKNOWN && test.specimen().mayGiveUp(method)) {
          continue;
        }
        assertThat(result.plan()).as("%s on %s", settings, test.json()).isPresent();
        Check check = Takt.check(test.instance(), result.plan().orElseThrow());
        assertThat(check.violations()).as("%s", settings).isEmpty();
        assertThat(result.objective()).contains(check.objective());
        assertThat(test.excess(check.objective())).as("%s", settings).isNotNegative();
        assertThat(test.excess(result.bound().orElseThrow())).as("%s", settings).isNotPositive();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("feasibleCases")
  void checkerNamesWhatIsSpoiled(Case test) {
    Plan plan = Takt.solve(test.instance(), TestBench.settings("heuristic")).plan().orElseThrow();
    assertThat(test.specimen().spoil(test.json(), Json.parseObject(plan.toJson())))
        .isNotEmpty()
        .allSatisfy(
            spoiled ->
                assertThat(
                        Takt.check(test.instance(), Plan.parse(Json.line(spoiled.solution())))
                            .violations())
                    .anyMatch(reason -> reason.contains(spoiled.reason())));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void namesAndOrderDoNotMatter(Case test) {
    ObjectNode disguised = test.specimen().disguise(test.json(), TestBench.random(test.seed()));
    assertProved(test, TestBench.instance(disguised), TestBench.settings("auto"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void instanceSurvivesJsonAndMatchesItsSchema(Case test) {
    String written = test.instance().toJson();
    assertThat(Takt.parse(written).toJson()).isEqualTo(written);
    assertThat(test.specimen().optimum(Json.parseObject(written))).isEqualTo(test.optimum());
    assertThat(schema(test.specimen().problem()).validate(Json.parseObject(written))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("problems")
  void generatorRepeatsItselfAndMatchesTheSchema(String id) {
    String drawn = Takt.generate(id, Map.of(), 7).toJson();
    assertThat(drawn)
        .isEqualTo(Takt.generate(id, Map.of(), 7).toJson())
        .isEqualTo(Takt.parse(drawn).toJson());
    assertThat(schema(id).validate(Json.parseObject(drawn))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("problems")
  void shippedInstancesMatchTheSchemaAndGetAPlan(String id) throws IOException {
    Schema schema = schema(id);
    try (Stream<Path> files = Files.list(Path.of("instances", id))) {
      assertThat(files.filter(file -> file.toString().endsWith(".json")).toList())
          .isNotEmpty()
          .allSatisfy(
              file -> {
                assertThat(schema.validate(Json.parseObject(TextFiles.read(file)))).isEmpty();
                assertThat(Takt.solve(Takt.read(file), TestBench.settings("heuristic")).plan())
                    .isPresent();
              });
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void referenceExamplesGiveTheirValues(String id) throws IOException {
    Path folder = TestBench.SHARED.resolve("examples").resolve(id);
    assumeTrue(Files.isDirectory(folder));
    List<String[]> rows =
        Files.readAllLines(folder.resolve("expected.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    assertThat(rows)
        .filteredOn(row -> !row[2].equals("best-known"))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              Result result =
                  Takt.solve(Takt.read(folder.resolve(row[0])), TestBench.settings("auto"));
              assertThat(result.status().label()).isEqualTo(row[2]);
              Stream<Value> values =
                  result.front().isEmpty()
                      ? result.objective().stream()
                      : result.front().stream().map(FrontPoint::objective);
              assertThat(values.map(TestBenchTest::toSixDecimals).collect(Collectors.joining(";")))
                  .isEqualTo(row[1]);
            });
  }

  private static String toSixDecimals(Value value) {
    return value.entries().stream()
        .map(entry -> Units.plain(entry.setScale(6, RoundingMode.HALF_UP)).toPlainString())
        .collect(Collectors.joining(" "));
  }

  static List<Settings> briefSettings(Case test, String method) {
    Settings brief = TestBench.settings(method);
    for (Map.Entry<String, String> parameter : test.specimen().briefParameters(method).entrySet()) {
      brief = brief.withParameter(parameter.getKey(), parameter.getValue());
    }
    Settings base = brief;
    return method.equals("lns")
        ? Stream.of("choco", "cpsat", "mip")
            .map(engine -> base.withParameter("engine", engine))
            .toList()
        : List.of(base);
  }

  static void assertProved(Case test, Instance instance, Settings settings) {
    Result result = Takt.solve(instance, settings);
    assertThat(result.faults()).isEmpty();
    assertThat(result.status())
        .as("%s on %s", settings, test.json())
        .isEqualTo(test.optimum().isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    result
        .objective()
        .ifPresent(
            value -> assertThat(test.excess(value)).as("%s on %s", settings, test.json()).isZero());
    assertThat(result.front().stream().map(point -> point.objective().entries()).toList())
        .as("%s on %s", settings, test.json())
        .isEqualTo(test.front());
  }

  static Schema schema(String id) {
    return SCHEMAS.computeIfAbsent(
        id,
        problem ->
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(TextFiles.read(Path.of("models", problem + ".schema.json"))));
  }
}
