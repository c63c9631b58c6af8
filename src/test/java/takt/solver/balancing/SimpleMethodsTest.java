package takt.solver.balancing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import takt.Bounds;
import takt.InputException;
import takt.Instance;
import takt.Plan;
import takt.Result;
import takt.Settings;
import takt.Status;
import takt.Takt;
import takt.TestBench;
import takt.core.Choices;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.generator.LineGenerators;
import takt.search.Effort;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.local.LineState;
import takt.solver.balancing.local.PairExchange;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineChecker;
import takt.spec.balancing.Tasks;

/** The methods on generated lines that are too large to enumerate, against each other. */
class SimpleMethodsTest {
  private static Instance line(String problem, int tasks, long seed) {
    Map<String, String> shape =
        new HashMap<>(
            Map.of(
                "tasks",
                "" + tasks,
                "times",
                seed % 2 == 0 ? "middle" : "bimodal",
                "orderStrength",
                "0.5"));
    if (problem.equals("salbp-2")) {
      shape.put("stations", "5");
    }
    return Takt.generate(problem, shape, seed);
  }

  /** Tasks in their own order, cut into stations: valid, and far from the best. */
  private static Plan poorPlan(int tasks, int stations) {
    return Plan.parse(
        IntStream.range(0, stations)
            .mapToObj(
                station ->
                    IntStream.rangeClosed(
                            station * tasks / stations + 1, (station + 1) * tasks / stations)
                        .boxed()
                        .toList()
                        .toString())
            .collect(Collectors.joining(",", "{\"stations\":[", "]}")));
  }

  @ParameterizedTest
  @CsvSource({"salbp-1,1", "salbp-1,2", "salbp-1,4", "salbp-2,1", "salbp-2,2", "salbp-2,3"})
  void enginesAgreeWithTheSearch(String problem, int seed) {
    Instance line = line(problem, 15, seed);
    long optimum = TestBench.objective(Takt.solve(line, TestBench.settings("bbr").withColdStart()));
    for (Settings settings :
        List.of(
            TestBench.settings("choco"),
            TestBench.settings("cpsat"),
            TestBench.settings("mip"),
            TestBench.settings("cpsat").withParameter("precedence", "aggregated"))) {
      Result result = Takt.solve(line, settings.withColdStart());
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(TestBench.objective(result)).as("%s", settings).isEqualTo(optimum);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "salbp-1,choco",
    "salbp-1,cpsat",
    "salbp-1,mip",
    "salbp-2,choco",
    "salbp-2,cpsat",
    "salbp-2,mip"
  })
  void lnsImprovesAPoorPlanOnEachEngine(String problem, String engine) {
    Instance line = line(problem, 30, 1);
    Plan start = poorPlan(30, problem.equals("salbp-1") ? 30 : 5);
    Result result =
        Takt.solve(
            line,
            TestBench.settings("lns")
                .withStart(start)
                .withParameter("engine", engine)
                .withParameter("steps", "6"));
    assertThat(result.foundBy()).contains("lns");
    assertThat(result.objective().orElseThrow().number())
        .isLessThan(Takt.check(line, start).objective().number());
  }

  @ParameterizedTest
  @ValueSource(strings = {"hoffmann", "ibs", "bdp", "ibt-ga", "ibt-sampling", "rk-ga"})
  void papersMethodsComeWithinOnePercent(String method) {
    Instance line = line("salbp-2", 25, 3);
    long optimum = TestBench.objective(Takt.solve(line, TestBench.settings("auto")));
    Settings settings = TestBench.settings(method);
    for (Map.Entry<String, String> parameter :
        new LineSpecimen("salbp-2").briefParameters(method).entrySet()) {
      settings = settings.withParameter(parameter.getKey(), parameter.getValue());
    }
    assertThat(TestBench.objective(Takt.solve(line, settings)))
        .isBetween(optimum, optimum * 101 / 100);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void annealingRemovesOverloadAndKeepsPrecedence(int seed) {
    Choices shape =
        new Choices(
            "test",
            LineGenerators.salbp1().parameters(),
            Map.of("tasks", "60", "times", seed % 2 == 0 ? "bottom" : "bimodal"));
    Tasks tasks = LineGenerators.salbp1().draw().apply(shape, TestBench.random(seed)).tasks();
    Target target =
        new Target(PrecedenceGraph.of(tasks), tasks.times(), tasks.totalTime() / 6 * 103 / 100, 6);
    LineState state =
        new LineState(target, IntStream.range(0, 60).map(task -> task / 12).toArray());
    LineSearchResult result =
        PairExchange.anneal(state, new SplittableRandom(seed), new Effort(20_000_000, Stop.NEVER));
    assertThat(state.overload()).isPositive();
    assertThat(result.status()).isEqualTo(SearchStatus.SOLVED);
    assertThat(new LineState(target, result.line().orElseThrow()).overload()).isZero();
    assertThat(LineChecker.violations(tasks, LineBalance.of(tasks, result.line().orElseThrow(), 6)))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"choco", "mip", "lns"})
  void methodsDeclineTimesTheirEnginesCannotHold(String method) {
    Instance line =
        Takt.parse(
            """
        {"problem": "salbp-2", "stations": 2, "tasks": [{"id": 1, "time": 300000001},
          {"id": 2, "time": 400000003, "after": [1]}, {"id": 3, "time": 200000007, "after": [2]}]}""");
    assertThatThrownBy(() -> Takt.solve(line, TestBench.settings(method)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot take")
        .hasMessageContaining("cpsat");
    assertThat(TestBench.objective(Takt.solve(line, TestBench.settings("cpsat").withColdStart())))
        .isEqualTo(600_000_010);
    assertThat(Takt.solve(line, TestBench.settings("auto")).status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void packingLpClosesWeeMag() {
    Path file = TestBench.SHARED.resolve("data/scholl/WEE-MAG.IN2");
    assumeTrue(Files.exists(file));
    Bounds bounds =
        Takt.bound(
            Takt.read(file, "salbp-2", Map.of("stations", "19")), TestBench.settings("auto"));
    assertThat(bounds.entries())
        .filteredOn(bound -> bound.name().equals("packing-lp"))
        .singleElement()
        .satisfies(bound -> assertThat(bound.value()).hasToString("85"));
  }
}
