package takt.cp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.chocosolver.solver.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import takt.CarDay;
import takt.InputException;
import takt.Instance;
import takt.Line;
import takt.LinePlan;
import takt.Result;
import takt.Settings;
import takt.Status;
import takt.Takt;
import takt.TestBench;

/** What the open models promise beside the optimum. */
class CpTest {
  private static final Settings SETTINGS = TestBench.settings("auto");
  private static final Instance LINE =
      Line.builder().task("a", 2).task("b", 3).after("a").task("c", 4).cycleTime(10).build();

  @Test
  void aDistanceMayNeedMoreStationsThanTasks() {
    Result result = Cp.balance(LINE, SETTINGS, distance(6));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.plan().orElseThrow().asLine().stations()).hasSize(7);
    assertThat(Takt.check(LINE, result.plan().orElseThrow()).valid()).isTrue();
    assertThat(result.warnings()).singleElement().asString().contains("constraints");
  }

  /** No two of the twenty heavy tasks share a station, which only the pairs show at once. */
  @Test
  void theTunedSearchLearnsWhichTasksTheConstraintsKeepApart() {
    Line.Builder line = Line.builder().cycleTime(100);
    Map<String, Integer> strain = new HashMap<>();
    for (int task = 0; task < 40; task++) {
      line.task("t" + task, 1 + task % 7);
      strain.put("t" + task, task < 20 ? 6 : 0);
    }

    Result result =
        Cp.balance(
            line.build(),
            SETTINGS,
            model ->
                model
                    .totals(strain)
                    .forEach(total -> model.choco().arithm(total, "<=", 11).post()));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(TestBench.objective(result)).isEqualTo(20);
    assertThat(result.boundBy()).contains("without-constraints");
  }

  @Test
  void infeasibilityNamesTheStationsThatWereTried() {
    Result result = Cp.balance(LINE, SETTINGS, distance(23));

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.toText()).contains("23 stations");
  }

  @Test
  void modelsWithTheSameOptionsStayApart() {
    Instance day =
        CarDay.builder()
            .option("roof", 1, 2)
            .model("x", 1)
            .with("roof")
            .model("y", 1)
            .with("roof")
            .model("z", 1)
            .build();

    Result result =
        Cp.sequence(
            day,
            SETTINGS,
            model -> model.choco().arithm(model.modelAt(1), "=", model.indexOf("y")).post());

    assertThat(result.plan().orElseThrow().asSequence().sequence()).containsExactly("y", "z", "x");
  }

  @Test
  void decimalTimesAreCountedInWholeUnits() {
    Instance line =
        Line.builder().task("a", 0.25).task("b", 0.5).task("c", 0.75).stations(2).build();

    Result result =
        Cp.balance(
            line,
            SETTINGS,
            model -> model.choco().arithm(model.load(1), "<=", model.toLoad(0.6)).post());

    assertThat(result.objective().orElseThrow().number()).isEqualByComparingTo("1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "choco", "lns"})
  void everyPlanThatIsReportedKeepsTheConstraints(String method) {
    Instance line = Takt.generate("salbp-1", Map.of("tasks", "60"), 1);
    LinePlan start =
        Takt.solve(line, TestBench.settings("heuristic")).plan().orElseThrow().asLine();
    List<String> first = start.stations().get(0);
    List<LinePlan> reported = new CopyOnWriteArrayList<>();
    Settings settings =
        TestBench.settings(method)
            .withThreads(2)
            .withStart(start.toPlan())
            .withListener(now -> now.plan().ifPresent(plan -> reported.add(plan.asLine())))
            .withCancellation(() -> !reported.isEmpty());

    Result result =
        Cp.balance(
            line,
            settings,
            model -> model.choco().arithm(model.stationOf(first.get(0)), ">", 2).post());

    assertThat(result.bound()).isPresent();
    assertThat(reported)
        .isNotEmpty()
        .allSatisfy(plan -> assertThat(plan.stations().get(0)).doesNotContain(first.get(0)));
  }

  @Test
  void aStartThatKeepsTheConstraintsCounts() {
    LinePlan start = new LinePlan(List.of(List.of("a", "c"), List.of(), List.of("b")));

    Result result = Cp.balance(LINE, SETTINGS.withStart(start.toPlan()), distance(2));

    assertThat(result.foundBy()).contains("start");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void theConsumerIsNeverCalledByTwoThreadsAtOnce() {
    AtomicBoolean inside = new AtomicBoolean();
    Consumer<LineModel> exclusive =
        model -> {
          assertThat(inside.getAndSet(true)).isFalse();
          distance(9).accept(model);
          inside.set(false);
        };

    assertThat(Cp.balance(LINE, SETTINGS.withThreads(4), exclusive).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void whatTheConsumerThrowsReachesTheCaller() {
    RuntimeException own = new IllegalArgumentException("mine");
    int[] calls = {0};
    Consumer<LineModel> failsLater =
        model -> {
          if (++calls[0] > 2) {
            throw own;
          }
          distance(6).accept(model);
        };

    assertThatThrownBy(() -> Cp.balance(LINE, SETTINGS, failsLater)).isSameAs(own);
  }

  @Test
  void mistakesGetOneClearError() {
    refuses(SETTINGS, model -> model.stationOf("d"), "there is no task \"d\"");
    refuses(SETTINGS, model -> model.load(0), "there is no station 0; they count from 1");
    refuses(SETTINGS, model -> model.totals(Map.of("a", -1)), "must not be negative");
    refuses(SETTINGS, model -> model.choco().realVar(0, 1, 0.1), "real or graph variables");
    refuses(
        SETTINGS,
        model -> model.choco().setObjective(Model.MAXIMIZE, model.load(1)),
        "keeps its own");
    refuses(SETTINGS.withMethod("mip"), model -> {}, "use auto, choco or lns");
    refuses(SETTINGS.withConfirmation(), model -> {}, "cannot be confirmed");
    assertThatThrownBy(() -> Cp.sequence(LINE, SETTINGS, model -> {}))
        .hasMessage("salbp-1 is solved by Cp.balance.");
    assertThatThrownBy(() -> Cp.sequence(Takt.generate("crp", Map.of(), 1), SETTINGS, model -> {}))
        .hasMessage("crp has no open model.");
  }

  private static Consumer<LineModel> distance(int stations) {
    return model ->
        model
            .choco()
            .arithm(model.stationOf("b"), "-", model.stationOf("a"), ">=", stations)
            .post();
  }

  private static void refuses(Settings settings, Consumer<LineModel> constraints, String words) {
    assertThatThrownBy(() -> Cp.balance(LINE, settings, constraints))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
